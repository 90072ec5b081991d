import type { Unit } from "@/lib/rules/quantities/quantity";
import type { Answer, NumberFields } from "./task";

export const LONGEST_ENTRY = 40;

export type Unreadable = "not-a-number" | "ambiguous-separator" | "other-unit";
export type Entry = { value: number } | { unreadable: Unreadable } | { blank: true };

// The course documents write weight in both t and тс, so each passes for the other.
const TONNES = /^(тс?|тн|тонн[аы]?|tf?|tc|ts|тc|tonnes?|tons?)$/;
const SPELLINGS: Record<Unit, RegExp> = {
  count: /^(шт|штук[аи]?|ос[ьи]|осей|башмак(а|ов)?|вагон(а|ов)?|pcs|axles?|skids?|cars?|wagons?)$/,
  decimal: /^$/,
  t: TONNES,
  tf: TONNES,
  kN: /^(кн|kn)$/,
  kmh: /^(км\/?ч(ас)?|кмвчас|km\/?h|kph)$/,
  permille: /^(‰|промилле|permille)$/,
  percent: /^(%|процент(а|ов)?|percent)$/,
  mm: /^(мм|mm)$/,
  m: /^(м|метр(а|ов)?|m|metres?|meters?)$/,
  km: /^(км|km)$/,
  s: /^(с|c|сек|секунд[аы]?|s|sec|seconds?)$/,
  min: /^(мин|минут[аы]?|min|minutes?)$/,
  h: /^(ч|час(а|ов)?|h|hours?)$/,
  kgf: /^(кгс?\/см2|кгс|kgf?\/cm2|kgf)$/,
  V: /^(в|вольта?|v|volts?)$/,
  kV: /^(кв|kv)$/,
  celsius: /^(°[cс]?|[cс]|градус(а|ов)?)$/,
};

const FIGURE = /^([-+]?)(\d{1,3}(?: \d{3})+|\d*)(?:[.,](\d*))?(.*)$/s;

/** Reads a number as people type it: `1,5`, `1.5`, `3 100`, `588 тс`. */
export function readNumber(typed: string | undefined, unit: Unit): Entry {
  const text = (typed ?? "").normalize("NFKC").replace(/[−–]/g, "-").replace(/\s+/g, " ").trim().toLowerCase();
  // On a paper form a dash is how a cell is left empty.
  if (/^[-—]*$/.test(text)) return { blank: true };

  const [, sign = "", whole = "", places = "", rest = ""] = FIGURE.exec(text) ?? [];
  if (whole + places === "") return { unreadable: "not-a-number" };
  const suffix = rest.replaceAll(" ", "").replace(/\.$/, "");
  if (suffix !== "" && !SPELLINGS[unit].test(suffix)) {
    const isAnotherUnit = /^(мпа|mpa)$/.test(suffix) || Object.values(SPELLINGS).some((other) => other.test(suffix));
    return { unreadable: isAnotherUnit ? "other-unit" : "not-a-number" };
  }
  // «3,100» is three thousand one hundred to one reader and just over three to another.
  if (unit !== "decimal" && places.length === 3 && /^[1-9]\d{0,2}$/.test(whole))
    return { unreadable: "ambiguous-separator" };

  const value = Number(`${sign}${whole.replaceAll(" ", "") || "0"}.${places || "0"}`);
  return Math.abs(value) < 1e9 ? { value } : { unreadable: "not-a-number" };
}

export function unreadableEntries(answer: Answer, fields: NumberFields): Record<string, Unreadable> {
  return Object.fromEntries(
    Object.entries(fields).flatMap(([field, unit]) => {
      const entry = readNumber(answer[field], unit);
      return "unreadable" in entry ? [[field, entry.unreadable]] : [];
    }),
  );
}

/** The readable figures of an answer; other fields are absent. */
export function figuresIn(answer: Answer, fields: NumberFields): Record<string, number | undefined> {
  return Object.fromEntries(
    Object.entries(fields).flatMap(([field, unit]) => {
      const entry = readNumber(answer[field], unit);
      return "value" in entry ? [[field, entry.value]] : [];
    }),
  );
}
