import type { Source } from "../sources";

/**
 * `kgf` is кгс/см², `tf` is тс. A `count` is a bare number whose noun the author writes, and a `decimal` is one that
 * may be negative or have three places.
 */
export const UNITS = [
  "count",
  "decimal",
  "t",
  "tf",
  "kN",
  "kmh",
  "permille",
  "percent",
  "mm",
  "m",
  "km",
  "s",
  "min",
  "h",
  "kgf",
  "V",
  "kV",
  "celsius",
] as const;

export type Unit = (typeof UNITS)[number];

export interface Amount {
  /** One figure, or a range from and to. */
  value: number | readonly [number, number];
  unit: Unit;
}

/** One norm that a lesson or a question can name by id. */
export interface Quantity extends Amount {
  source: Source;
  /** The file in content/disputes that tells how the sources disagree about it. */
  dispute?: string;
}

export type Quantities = Record<string, Quantity>;

export function quantity(value: Amount["value"], unit: Unit, source: Source, dispute?: string): Quantity {
  return dispute ? { value, unit, source, dispute } : { value, unit, source };
}

export function isUnit(text: string): text is Unit {
  return (UNITS as readonly string[]).includes(text);
}
