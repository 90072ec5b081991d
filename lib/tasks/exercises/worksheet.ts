import type { Said } from "@/lib/language/phrase";
import type { CategoryId } from "@/lib/rules/base/categories";
import type { Unit } from "@/lib/rules/quantities/quantity";
import type { TableId } from "@/lib/rules/table-ids";
import type { Answer, NumberFields } from "../task";

export type VehicleShape = "electric" | "diesel" | "car" | "wagon";

/** One vehicle of a drawn train. */
export interface DrawnVehicle {
  shape: VehicleShape;
  /** Written under it; also its value when the train is a field. A locomotive has none. */
  number?: number;
  cutOut?: boolean;
  /** A few characters written above it, such as a count of axles. */
  tag?: Said;
  /** All that the drawing shows of it, in words. */
  label: Said;
}

/** Something that the learner is shown. */
export type Exhibit =
  | { type: "text"; text: Said }
  | { type: "facts"; title?: Said; facts: [label: Said, value: Said][] }
  | { type: "slope"; gradient: number; shape: VehicleShape }
  | { type: "consist"; groups: { shape: VehicleShape; count: number; cutOut?: boolean; name: Said; detail: Said }[] }
  | { type: "train"; vehicles: DrawnVehicle[] }
  /** A ВУ-45 that somebody has filled in, by field. */
  | { type: "certificate"; rows: number[]; entries: Record<string, Said> };

export interface FieldOption {
  value: string;
  label: Said;
}

/** The option of a `choices` field that excludes the others, so that "nothing is wrong" differs from no answer. */
export const NONE = "none";

export type Field = {
  name: string;
  label: Said;
  hint?: Said;
  /** May stay empty in a complete answer. */
  optional?: true;
  /** Not asked while another field has one of these values. */
  unless?: { field: string; values: string[] };
} & (
  | { type: "number"; unit: Unit }
  | { type: "choice"; options: FieldOption[]; inline?: true }
  /** Any number of ticks, joined by commas. */
  | { type: "choices"; options: FieldOption[] }
  /** Like `choices`, ticked on a drawn train. `options` are those that stand beside it, such as `NONE`. */
  | { type: "vehicles"; vehicles: DrawnVehicle[]; options: FieldOption[] }
);

/** An exercise as it is shown, on screen or on paper. It is data, so one form and one ticket serve every exercise. */
export interface Worksheet {
  statement: Said;
  exhibits: Exhibit[];
  /** Small print: which rules apply, and how to write the answer. */
  note?: Said;
  /** The tables that a crew would have to hand. */
  tables?: { id: TableId; only?: CategoryId[] }[];
  /** A ВУ-45 to fill in. A number field that is named as one of its blanks stands in that blank. */
  certificate?: { rows: number[]; entries: Record<string, Said> };
  fields: Field[];
}

export function numberFieldsOf({ fields }: Worksheet): NumberFields {
  return Object.fromEntries(fields.flatMap((field) => (field.type === "number" ? [[field.name, field.unit]] : [])));
}

export function isAsked({ unless }: Field, answer: Answer): boolean {
  return !unless?.values.includes(answer[unless.field] ?? "");
}

export const ticksIn = (entry: string | undefined): string[] => [...new Set(entry?.split(",").filter(Boolean))];

/** Every option of a field that is picked from, a drawn train's vehicles included. */
export function optionsOf(field: Field): FieldOption[] {
  if (field.type === "number") return [];
  if (field.type !== "vehicles") return field.options;
  const vehicles = field.vehicles.flatMap(({ number, label }) => (number ? [{ value: String(number), label }] : []));
  return [...vehicles, ...field.options];
}

/** A list of ticks after one more tap. "None" and the other options exclude each other. */
export function toggled(entry: string | undefined, value: string): string {
  const ticks = ticksIn(entry);
  if (ticks.includes(value)) return ticks.filter((tick) => tick !== value).join(",");
  return value === NONE ? NONE : [...ticks.filter((tick) => tick !== NONE), value].join(",");
}
