import type { Locale } from "@/lib/language/locales";
import { figuresIn } from "../number-entry";
import { markFigure, markText, share, shareOfMarks } from "../scoring";
import type { Answer, Grade, Mark, NumberFields, Task } from "../task";
import type { Asked, QuestionVariants } from "./question";

export interface QuestionViews {
  single: { prompt: string; options: string[] };
  multiple: { prompt: string; options: string[] };
  number: { prompt: string };
  ordering: { prompt: string; items: string[] };
  matching: { prompt: string; lefts: string[]; rights: string[] };
  figure: { prompt: string; figure: string; parts: number };
}

function asking({ prompt }: Asked, locale: Locale): { prompt: string; numberFields: NumberFields } {
  return { prompt: prompt[locale], numberFields: {} };
}

function graded(asked: Asked, key: Answer, marks: Record<string, Mark>, score = shareOfMarks(marks)): Grade {
  return { score, marks, key, steps: [], explanation: { text: asked.explanation, source: asked.source } };
}

function gradedByKey(asked: Asked, key: Answer, answer: Answer): Grade {
  const marks = Object.entries(key).map(([field, expected]): [string, Mark] => [
    field,
    markText(answer[field], expected),
  ]);
  return graded(asked, key, Object.fromEntries(marks));
}

const presentOptions: Task<QuestionVariants["single"], QuestionViews["single"]>["present"] = (variant, locale) => ({
  ...asking(variant, locale),
  options: variant.options.map(({ text }) => text[locale]),
});

export const questionTasks: { [Kind in keyof QuestionVariants]: Task<QuestionVariants[Kind], QuestionViews[Kind]> } = {
  single: {
    present: presentOptions,
    grade: (variant, answer) =>
      gradedByKey(variant, { choice: String(variant.options.findIndex(({ right }) => right)) }, answer),
  },
  multiple: {
    present: presentOptions,
    // The share of right options ticked less the share of wrong ones, so that ticking everything earns nothing.
    grade(variant, answer) {
      const ticked = new Set(answer.choices?.split(","));
      const rights = variant.options.flatMap(({ right }, at) => (right ? [String(at)] : []));
      const wrongs = variant.options.flatMap(({ right }, at) => (right ? [] : [String(at)]));
      const tickedOf = (positions: string[]): number => positions.filter((at) => ticked.has(at)).length;
      const score = share(
        tickedOf(rights) * wrongs.length - tickedOf(wrongs) * rights.length,
        rights.length * wrongs.length,
      );
      const mark = score === "1" ? "right" : answer.choices ? "wrong" : "blank";
      return graded(variant, { choices: rights.join(",") }, { choices: mark }, score);
    },
  },
  number: {
    present: (variant, locale) => ({ ...asking(variant, locale), numberFields: { value: variant.unit } }),
    grade(variant, answer) {
      const given = figuresIn(answer, { value: variant.unit }).value;
      return graded(variant, { value: String(variant.value) }, { value: markFigure(given, variant.value) });
    },
  },
  // All or nothing: a procedure in nearly the right order is a wrong procedure.
  ordering: {
    present: (variant, locale) => ({ ...asking(variant, locale), items: variant.items.map((item) => item[locale]) }),
    grade: (variant, answer) => gradedByKey(variant, { order: variant.order.join(",") }, answer),
  },
  matching: {
    present: (variant, locale) => ({
      ...asking(variant, locale),
      lefts: variant.lefts.map((left) => left[locale]),
      rights: variant.rights.map((right) => right[locale]),
    }),
    grade: (variant, answer) =>
      gradedByKey(
        variant,
        Object.fromEntries(variant.matches.map((right, left) => [`match${left}`, String(right)])),
        answer,
      ),
  },
  figure: {
    present: (variant, locale) => ({ ...asking(variant, locale), figure: variant.figure, parts: variant.parts }),
    grade: (variant, answer) => gradedByKey(variant, { part: String(variant.part) }, answer),
  },
};
