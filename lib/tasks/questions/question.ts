import type { Localized } from "@/lib/language/locales";
import type { Unit } from "@/lib/rules/quantities/quantity";
import type { Source } from "@/lib/rules/sources";
import { drawUntil, seeded } from "../random";
import type { AcceptedNumber, AcceptedText } from "./credit";

export interface Asked {
  prompt: Localized;
  /** A depot's own question may lack these two. */
  explanation?: Localized;
  source?: Source;
}

export interface Option {
  text: Localized;
  right: boolean;
  /** Percent, for another option of a single choice that also earns marks. */
  credit?: number;
}

/** Without `accepted`, only the value itself is right. */
type NumberKey = { value: number; unit: Unit; accepted?: AcceptedNumber[] };
type TextKey = { accepted: AcceptedText[]; matchCase: boolean };

/** A question as its author wrote it, with every norm already put in. */
export type Question = Asked &
  (
    | { kind: "single" | "multiple"; options: Option[]; keepOrder?: boolean }
    | ({ kind: "number" } & NumberKey)
    | ({ kind: "text" } & TextKey)
    | { kind: "ordering"; items: Localized[] }
    | { kind: "matching"; pairs: { left: Localized; right: Localized }[]; decoys?: Localized[] }
    | { kind: "figure"; figure: string; parts: number; part: number }
  );

// In a variant everything stands in the order shown, and an answer names positions only, so ids give nothing away.
export interface QuestionVariants {
  single: Asked & { options: Option[] };
  multiple: Asked & { options: Option[] };
  number: Asked & NumberKey;
  text: Asked & TextKey;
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
    case "multiple": {
      const options = question.keepOrder ? question.options : random.shuffle(question.options);
      return { ...asked, kind: question.kind, options };
    }
    case "number":
      return { ...asked, kind: "number", value: question.value, unit: question.unit, accepted: question.accepted };
    case "text":
      return { ...asked, kind: "text", accepted: question.accepted, matchCase: question.matchCase };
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
      // Several items may share one answer, which is then offered once.
      const rights = [...question.pairs.map(({ right }) => right), ...(question.decoys ?? [])];
      const shown = random.shuffle([...new Map(rights.map((right) => [right.ru, right])).values()]);
      return {
        ...asked,
        kind: "matching",
        lefts: pairs.map(({ left }) => left),
        rights: shown,
        matches: pairs.map(({ right }) => shown.findIndex(({ ru }) => ru === right.ru)),
      };
    }
  }
}
