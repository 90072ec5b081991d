import { Refusal } from "./refusal";

/** One line of text from a form, tidied, neither empty nor too long. */
export function typedLine(text: string, field: string, longest: number): string {
  const line = text
    .normalize("NFC")
    .replace(/[\p{Cc}\s]+/gu, " ")
    .replace(/\p{Cf}/gu, "")
    .trim();
  if (line === "") throw new Refusal("empty-field", { field });
  if (line.length > longest) throw new Refusal("too-long", { field, values: { longest } });
  return line;
}

export function typedWhole(text: string, field: string, least: number, most: number): number {
  const value = /^\d+$/.test(text.trim()) ? Number(text) : NaN;
  if (!(value >= least && value <= most)) throw new Refusal("whole-number", { field, values: { least, most } });
  return value;
}
