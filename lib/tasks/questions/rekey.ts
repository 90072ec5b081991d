import { figuresIn } from "../number-entry";
import type { Answer } from "../task";
import { FULL_CREDIT } from "./credit";
import type { QuestionVariant } from "./question";

const positionsIn = (entry = ""): number[] => entry.split(",").filter(Boolean).map(Number);

/** The same question, with this answer as its key. */
export function rekeyed(variant: QuestionVariant, key: Answer): QuestionVariant {
  switch (variant.kind) {
    case "single":
    case "multiple": {
      const rights = positionsIn(variant.kind === "single" ? key.choice : key.choices);
      return { ...variant, options: variant.options.map(({ text }, at) => ({ text, right: rights.includes(at) })) };
    }
    case "number": {
      const value = figuresIn(key, { value: variant.unit }).value ?? NaN;
      // The key moves, and takes its tolerance along.
      const first = variant.accepted?.find(({ credit }) => credit === FULL_CREDIT);
      return { ...variant, value, accepted: first && !Number.isNaN(value) ? [{ ...first, value }] : undefined };
    }
    case "text":
      return { ...variant, accepted: [{ text: (key.text ?? "").replaceAll("*", "\\*"), credit: FULL_CREDIT }] };
    case "ordering":
      return { ...variant, order: positionsIn(key.order) };
    case "matching":
      return { ...variant, matches: variant.lefts.map((_, left) => Number(key[`match${left}`])) };
    case "figure":
      return { ...variant, part: Number(key.part) };
  }
}

/** What an answer's values point at, in the order shown. */
function choicesOf(variant: QuestionVariant): string[] {
  if ("options" in variant) return variant.options.map(({ text }) => text.ru);
  return (variant.kind === "ordering" ? variant.items : variant.kind === "matching" ? variant.rights : []).map(
    ({ ru }) => ru,
  );
}

const leftsOf = (variant: QuestionVariant): string[] => ("lefts" in variant ? variant.lefts.map(({ ru }) => ru) : []);

/** The author's key, in a form that does not depend on the shuffle. */
function keyOf(variant: QuestionVariant): unknown {
  const choices = choicesOf(variant);
  switch (variant.kind) {
    case "single":
    case "multiple":
      return variant.options.flatMap(({ text, right }) => (right ? text.ru : [])).sort();
    case "number":
      return [variant.value, variant.unit];
    case "text":
      return variant.accepted.flatMap(({ text, credit }) => (credit === FULL_CREDIT ? text : [])).sort();
    case "ordering":
      return variant.order.map((at) => choices[at]);
    case "matching":
      return variant.matches.map((right, left) => [leftsOf(variant)[left], choices[right]]).sort();
    case "figure":
      return [variant.figure, variant.part];
  }
}

const versionOf = (variant: QuestionVariant): string =>
  JSON.stringify([variant.kind, variant.prompt.ru, choicesOf(variant).sort(), leftsOf(variant).sort(), keyOf(variant)]);

/** An answer to one shuffle of a question, as it reads in another. Nothing if its words or its key have been edited. */
export function carriedOver(answer: Answer, from: QuestionVariant, to: QuestionVariant): Answer | undefined {
  if (versionOf(from) !== versionOf(to)) return undefined;
  if (from.kind === "number" || from.kind === "text" || from.kind === "figure") return answer;
  const moved = (at: number, list: typeof choicesOf): number => list(to).indexOf(list(from)[at] ?? "");
  return Object.fromEntries(
    Object.entries(answer).map(([field, entry]) => [
      field.replace(/\d+$/, (left) => String(moved(Number(left), leftsOf))),
      positionsIn(entry)
        .map((at) => moved(at, choicesOf))
        .join(","),
    ]),
  );
}
