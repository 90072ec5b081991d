import type { Localized } from "@/lib/language/locales";
import type { Unit } from "@/lib/rules/quantities/quantity";
import type { Source } from "@/lib/rules/sources";
import { drawUntil, seeded } from "../random";

export interface Asked {
  prompt: Localized;
  explanation: Localized;
  source: Source;
}

export interface Option {
  text: Localized;
  right: boolean;
}

/** A question as its author wrote it, with every norm already put in. */
export type Question = Asked &
  (
    | { kind: "single" | "multiple"; options: Option[] }
    | { kind: "number"; value: number; unit: Unit }
    | { kind: "ordering"; items: Localized[] }
    | { kind: "matching"; pairs: { left: Localized; right: Localized }[] }
    | { kind: "figure"; figure: string; parts: number; part: number }
  );

// In a variant everything stands in the order shown, and an answer names positions only, so ids give nothing away.
export interface QuestionVariants {
  single: Asked & { options: Option[] };
  multiple: Asked & { options: Option[] };
  number: Asked & { value: number; unit: Unit };
  ordering: Asked & { items: Localized[]; order: number[] };
  matching: Asked & { lefts: Localized[]; rights: Localized[]; matches: number[] };
  figure: Asked & { figure: string; parts: number; part: number };
}

export type QuestionVariant = {
  [Kind in keyof QuestionVariants]: QuestionVariants[Kind] & { kind: Kind };
}[keyof QuestionVariants];

export function generateQuestion(question: Question, seed: number): QuestionVariant {
  const random = seeded(seed);
  const asked: Asked = { prompt: question.prompt, explanation: question.explanation, source: question.source };

  switch (question.kind) {
    case "single":
    case "multiple":
      return { ...asked, kind: question.kind, options: random.shuffle(question.options) };
    case "number":
      return { ...asked, kind: "number", value: question.value, unit: question.unit };
    case "figure":
      return { ...asked, kind: "figure", figure: question.figure, parts: question.parts, part: question.part };
    case "ordering": {
      const items = drawUntil(() => {
        const shuffled = random.shuffle(question.items);
        return shuffled.some((item, at) => item !== question.items[at]) ? shuffled : undefined;
      });
      return { ...asked, kind: "ordering", items, order: question.items.map((item) => items.indexOf(item)) };
    }
    case "matching": {
      const pairs = random.shuffle(question.pairs);
      const shown = random.shuffle(question.pairs);
      return {
        ...asked,
        kind: "matching",
        lefts: pairs.map(({ left }) => left),
        rights: shown.map(({ right }) => right),
        matches: pairs.map((pair) => shown.indexOf(pair)),
      };
    }
  }
}
