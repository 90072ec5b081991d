import type { Said } from "@/lib/language/phrase";
import type { CertificateResult, ForceRow } from "@/lib/rules/certificate";
import type { Answer, NumberFields } from "../../task";
import type { Field } from "../worksheet";
import { axlesField, forceField } from "./form";

function labelOf(name: string): Said {
  const [column, row] = name.split("@");
  if (!row) return { key: `task.form.fields.${name}` };
  return { key: column === "axles" ? "task.form.rowAxles" : "task.form.rowForce", values: { perAxle: Number(row) } };
}

/** Blanks of the form as a worksheet's fields. Any row may stay empty. */
export function blankFields(blanks: NumberFields): Field[] {
  return Object.entries(blanks).map(([name, unit]) => ({
    type: "number",
    name,
    unit,
    label: labelOf(name),
    ...(name.includes("@") && { optional: true }),
  }));
}

export const axlesOfRows = (rows: ForceRow[]): number => rows.reduce((total, { axles }) => total + axles, 0);

/** The table's filled cells, and the sum of its axles. */
export function tableEntries(rows: ForceRow[]): Record<string, number> {
  const cells = rows.flatMap(({ forcePerAxle, axles, force }): [string, number][] => [
    [axlesField(forcePerAxle), axles],
    [forceField(forcePerAxle), force],
  ]);
  return { ...Object.fromEntries(cells), totalAxles: axlesOfRows(rows) };
}

export const asAnswer = (figures: Record<string, number>): Answer =>
  Object.fromEntries(Object.entries(figures).map(([name, figure]) => [name, String(figure)]));

/** The blanks that every train's certificate fills alike. */
export function calculatedKey({ weight, axles, requiredForce, rows, actualForce }: CertificateResult): Answer {
  return asAnswer({ weight, axles, requiredForce, ...tableEntries(rows), totalForce: actualForce });
}

/** The column of axles as a mistaken calculation fills it, with the rows that it wrongly leaves empty. */
export function axleColumn(mistaken: CertificateResult, truth: CertificateResult): Answer {
  return Object.fromEntries([
    ...truth.rows.map(({ forcePerAxle }): [string, string] => [axlesField(forcePerAxle), ""]),
    ...mistaken.rows.map(({ forcePerAxle, axles }): [string, string] => [axlesField(forcePerAxle), String(axles)]),
  ]);
}
