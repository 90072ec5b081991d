import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { flats, VEHICLES, type FlatAction } from "@/lib/rules/base/flats";
import { useWording } from "../ui/use-wording";
import { RuleTable } from "./rule-table";

export function FlatSpeedsTable(): ReactNode {
  const t = useTranslations("tables");
  const words = useWording();
  const cell = (action: FlatAction): ReactNode => (
    <>
      {words.amount(action.speed, "kmh")}
      <span className="block text-sm leading-tight font-normal hyphens-auto text-muted">
        {[
          t(`flats.${action.destination}`),
          ...(["pneumaticOnly", "wheelMustNotTurn", "uncouple"] as const).flatMap((duty) =>
            action[duty] ? [t(`flats.${duty}`)] : [],
          ),
        ].join(", ")}
      </span>
    </>
  );
  return (
    <RuleTable
      title={t("titles.flat-speeds")}
      sources={[flats.source]}
      columns={VEHICLES.map((vehicle) => t(`flats.vehicles.${vehicle}`))}
      rows={flats.bands.map(({ over, action }, at) => {
        const upTo = flats.bands[at + 1]?.over;
        return {
          heading: upTo ? t("flats.band", { over, upTo }) : t("flats.deepest", { over }),
          cells: VEHICLES.map((vehicle) => cell(action[vehicle])),
        };
      })}
      note={t("flats.note")}
    />
  );
}

export function FlatLengthsTable(): ReactNode {
  const t = useTranslations("tables");
  const words = useWording();
  return (
    <RuleTable
      title={t("titles.flat-lengths")}
      sources={[flats.source]}
      columns={[
        t("flats.depth"),
        ...flats.wheels.map(({ diameter }) => t("flats.wheel", { diameter: String(diameter) })),
      ]}
      rows={flats.depths.map((depth, at) => ({
        cells: [words.number(depth), ...flats.wheels.map(({ lengths }) => lengths[at])],
      }))}
    />
  );
}
