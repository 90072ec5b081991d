import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { categories, CATEGORY_IDS, gradients, type CategoryId } from "@/lib/rules/base/categories";
import { minimumRows, shortRunning } from "@/lib/rules/base/short-force";
import { useWording } from "../ui/use-wording";
import { DASH, DISPUTED, RuleTable } from "./rule-table";

interface Narrowed {
  only?: readonly CategoryId[];
}

const limits = Object.fromEntries(Object.entries(gradients).map(([name, { value }]) => [name, value])) as Record<
  keyof typeof gradients,
  number
>;
const withGreen = (plain: number, green: number | undefined): string => (green ? `${plain} (${green})` : String(plain));

/** Table III.1. */
export function NormsTable({ only = CATEGORY_IDS }: Narrowed): ReactNode {
  const t = useTranslations("tables");
  const { amount } = useWording();
  const shown = only.map((id) => ({ id, ...categories[id] }));
  const notes = [
    t("norms.fencingNote"),
    shown.some(({ speed, fencing }) => speed.green ?? fencing.green) && t("norms.greenNote"),
    shown.some(({ heaviest }) => heaviest) && t("heavyNote", limits),
    shown.some(({ brakes }) => brakes === "ept-disc") && t("norms.highSpeedNote", limits),
    shown.some(({ fencing }) => fencing.dispute) && t("disputedNote"),
  ];
  return (
    <RuleTable
      title={t("titles.III-1")}
      sources={["rules/table-III-1"]}
      columns={[
        t("norms.norm"),
        t("speedUpTo", { to: limits.moderate }),
        t("speedBetween", { from: limits.moderate, to: limits.steep }),
        t("norms.fencing"),
      ]}
      rows={shown.map(({ id, row, brakes, norm, speed, fencing, heaviest }) => ({
        heading: (
          <>
            {row}. {t(`categories.${id}`, { weight: amount(heaviest ?? 0, "t") })}
            <span className="block text-sm text-muted">{t(`brakes.${brakes}`)}</span>
          </>
        ),
        cells: [
          norm,
          withGreen(speed.moderate, speed.green),
          speed.steep ?? DASH,
          `${withGreen(fencing.near, fencing.green)}${fencing.dispute ? DISPUTED : ""} / ${fencing.far ?? DASH}`,
        ],
      }))}
      note={notes.filter(Boolean).join(" ")}
    />
  );
}

/** Table III.2, as printed. */
export function MinimumsTable({ only = CATEGORY_IDS }: Narrowed): ReactNode {
  const t = useTranslations("tables");
  const { amount } = useWording();
  const shown = minimumRows.flatMap((row) => {
    const id = only.find((each) => shortRunning[each].minimumRow === row.row);
    return id ? [{ ...row, id, heaviest: categories[id].heaviest }] : [];
  });
  const notes = [
    shown.some(({ heaviest }) => heaviest) && t("heavyNote", limits),
    shown.some(({ disputed }) => disputed) && t("disputedNote"),
  ];
  return (
    <RuleTable
      title={t("titles.III-2")}
      sources={["rules/table-III-2"]}
      columns={[
        t("minimums.minimum"),
        t("speedUpTo", { to: limits.gentle }),
        t("speedBetween", { from: limits.gentle, to: limits.moderate }),
        t("speedBetween", { from: limits.moderate, to: limits.steep }),
      ]}
      rows={shown.map(({ row, id, heaviest, minimum, speed, disputed }) => ({
        heading: `${row}. ${t(`categories.${id}`, { weight: amount(heaviest ?? 0, "t") })}${disputed ? DISPUTED : ""}`,
        cells: [minimum, speed.gentle, speed.moderate, speed.steep ?? DASH],
      }))}
      note={[t("minimums.sixNote", limits), ...notes].filter(Boolean).join(" ")}
    />
  );
}
