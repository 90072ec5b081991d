import { isUnit, type Amount, type Unit } from "@/lib/rules/quantities/quantity";
import type { Locale, Localized } from "./locales";

const NBSP = "\u00a0";
const MPA_PER_KGF = 0.0980665;
const MPA: Localized = { ru: "МПа", en: "MPa" };

export const UNIT_SYMBOLS: Record<Unit, Localized> = {
  count: { ru: "", en: "" },
  decimal: { ru: "", en: "" },
  t: { ru: "т", en: "t" },
  tf: { ru: "тс", en: "tf" },
  kN: { ru: "кН", en: "kN" },
  kmh: { ru: "км/ч", en: "km/h" },
  permille: { ru: "‰", en: "‰" },
  percent: { ru: "%", en: "%" },
  mm: { ru: "мм", en: "mm" },
  m: { ru: "м", en: "m" },
  km: { ru: "км", en: "km" },
  s: { ru: "с", en: "s" },
  min: { ru: "мин", en: "min" },
  h: { ru: "ч", en: "h" },
  kgf: { ru: "кгс/см²", en: "kgf/cm²" },
  V: { ru: "В", en: "V" },
  kV: { ru: "кВ", en: "kV" },
  celsius: { ru: "°C", en: "°C" },
};

// Making a format takes far longer than using one.
const formats: Record<string, Intl.NumberFormat> = {};

/** Thousands are never grouped with a comma: a reader who copies «3,100» into an answer would be ambiguous. */
export function formatNumber(value: number, locale: Locale, leastPlaces = 0, mostPlaces = 3): string {
  const name = `${locale} ${leastPlaces} ${mostPlaces}`;
  const options = { minimumFractionDigits: leastPlaces, maximumFractionDigits: mostPlaces, useGrouping: false };
  return (formats[name] ??= new Intl.NumberFormat(locale, options)).format(value).replace("-", "−");
}

/** A pressure is written in both кгс/см² and МПа, as the gauges and the documents differ. */
export function formatAmount({ value, unit }: Amount, locale: Locale): string {
  const ends = typeof value === "number" ? [value] : value;
  const written = (figures: string[], symbol: string): string => [figures.join("–"), symbol].filter(Boolean).join(NBSP);
  const figures = ends.map((end) => formatNumber(end, locale, unit === "kgf" ? 1 : 0));
  const own = written(figures, UNIT_SYMBOLS[unit][locale]);
  if (unit !== "kgf") return own;
  const converted = ends.map((end) => formatNumber(end * MPA_PER_KGF, locale, 2, end < 0.1 ? 3 : 2));
  return `${own} (${written(converted, MPA[locale])})`;
}

/** Reads an amount as authors write it: `3100 t`, `0.5..0.6 kgf`. */
export function parseAmount(text: string): Amount | undefined {
  const [, from, to, unit = ""] = /^(-?\d+(?:\.\d+)?)(?:\.\.(-?\d+(?:\.\d+)?))? (\w+)$/.exec(text.trim()) ?? [];
  if (!isUnit(unit)) return undefined;
  return { value: to === undefined ? Number(from) : [Number(from), Number(to)], unit };
}
