import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { holding } from "@/lib/rules/base/holding";
import { useWording } from "../ui/use-wording";
import { DASH, RuleTable } from "./rule-table";

/** Table III.4, turned on its side to fit a phone. */
export function HoldingTable(): ReactNode {
  const t = useTranslations("tables");
  const words = useWording();
  const load = words.amount(holding.heavyAxleLoad.value, "t");
  return (
    <RuleTable
      title={t("titles.III-4")}
      sources={[holding.source]}
      columns={[t("holding.gradient"), t("holding.heavy", { load }), t("holding.light", { load }), t("holding.axles")]}
      rows={holding.columns.map(({ gradient, heavySkids, lightSkids, handBrakeAxles }) => ({
        cells: [
          <b key="gradient" className="font-semibold">
            {gradient}
          </b>,
          ...[heavySkids, lightSkids, handBrakeAxles].map((rate) => (rate === null ? DASH : words.number(rate, 1))),
        ],
      }))}
    />
  );
}
