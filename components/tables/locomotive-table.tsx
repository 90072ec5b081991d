import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { locomotives } from "@/lib/rules/base/locomotives";
import { findLocomotive } from "@/lib/rules/certificate/locomotive";
import { useWording } from "../ui/use-wording";
import { DISPUTED, RuleTable } from "./rule-table";

export function LocomotiveTable(): ReactNode {
  const t = useTranslations("tables");
  const words = useWording();
  // A series that only the force table names outright, such as 2ТЭ10В, takes its weight from its family's row.
  const families = locomotives.weights.flatMap(({ series }) =>
    series.filter((each) => each.endsWith("*")).map((each) => each.slice(0, -1)),
  );
  const indexed = locomotives.forces.flatMap(({ series }) =>
    series.filter((each) => families.some((family) => each.startsWith(family))),
  );
  const listed = [...new Set([...locomotives.weights.flatMap(({ series }) => series), ...indexed])];

  const rows = new Map<string, { names: string[]; cells: string[] }>();
  for (const name of listed) {
    const { series, weight, axles, handBrakeAxles, forcePerAxle, disputed } = findLocomotive(
      name.replace("*", ""),
      locomotives,
    );
    const cells = [weight, axles, handBrakeAxles, forcePerAxle].map((figure) => words.number(figure));
    const row = rows.get(cells.join(" ")) ?? { names: [], cells };
    row.names.push(`${name.endsWith("*") ? t("locomotives.family", { series }) : series}${disputed ? DISPUTED : ""}`);
    rows.set(cells.join(" "), row);
  }
  return (
    <RuleTable
      title={t("titles.locomotives")}
      sources={["example/table-2", "example/table-3"]}
      columns={(["weight", "axles", "handBrakeAxles", "force"] as const).map((column) => t(`locomotives.${column}`))}
      rows={Array.from(rows.values(), ({ names, cells }) => ({ heading: names.join(", "), cells }))}
      note={`${t("locomotives.modeNote")} ${t("disputedNote")}`}
    />
  );
}
