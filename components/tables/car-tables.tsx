import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { cars, PASSENGER_CAR_KINDS, wagonForces } from "@/lib/rules/base/cars";
import { useWording } from "../ui/use-wording";
import { DASH, DISPUTED, RuleTable } from "./rule-table";

export function CarLoadsTable(): ReactNode {
  const t = useTranslations("tables");
  return (
    <RuleTable
      title={t("titles.car-loads")}
      sources={PASSENGER_CAR_KINDS.map((kind) => cars.load[kind].source)}
      columns={[t("cars.car"), t("cars.load")]}
      rows={PASSENGER_CAR_KINDS.map((kind) => {
        const { value, dispute } = cars.load[kind];
        return { cells: [t(`carKinds.${kind}`), `${value}${dispute ? DISPUTED : ""}`] };
      })}
      note={t("disputedNote")}
    />
  );
}

export function CarForceTable(): ReactNode {
  const t = useTranslations("tables");
  const bands = cars.tareBands.value;
  return (
    <RuleTable
      title={t("titles.car-force")}
      sources={[cars.tareBands.source, cars.mailForce.source]}
      columns={[t("cars.car"), t("cars.force")]}
      rows={[
        ...bands.map(({ from, force }, at) => {
          const under = bands[at + 1]?.from;
          return { cells: [under ? t("cars.tareBand", { from, under }) : t("cars.tareFrom", { from }), force] };
        }),
        ...(["empty", "loaded"] as const).map((state) => ({
          cells: [t(`cars.mail.${state}`), cars.mailForce.value[state]],
        })),
      ]}
    />
  );
}

const MODES = ["empty", "medium", "loaded"] as const;

export function WagonForceTable(): ReactNode {
  const t = useTranslations("tables");
  const words = useWording();
  const rows = (["freight", "refrigerated"] as const).flatMap((kind) =>
    (["cast-iron", "composite"] as const).map((blocks) => ({
      heading: t(`wagons.${kind}.${blocks}`),
      ...wagonForces[kind][blocks],
    })),
  );
  return (
    <RuleTable
      title={t("titles.wagon-force")}
      sources={rows.map(({ source }) => source)}
      columns={MODES.map((mode) => t(`wagons.modes.${mode}`))}
      rows={rows.map((row) => ({
        heading: row.heading,
        cells: MODES.map((mode) => (row[mode] === null ? DASH : words.number(row[mode]))),
      }))}
    />
  );
}
