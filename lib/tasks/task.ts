import type { Locale, Localized } from "@/lib/language/locales";
import type { Step } from "@/lib/rules/explained";
import type { Unit } from "@/lib/rules/quantities/quantity";
import type { Source } from "@/lib/rules/sources";

/** What a learner typed or picked, by field, exactly as given. */
export type Answer = Readonly<Record<string, string>>;

/** The scene that a drill's log leads to. */
export interface Played {
  log: string;
  scene: { finished: boolean };
}

/** `carried` is a figure that is wrong only because it follows correctly from the learner's earlier slip. */
export type Mark = "right" | "carried" | "wrong" | "blank";

/** A known misconception that gives exactly what the learner answered. */
export interface NamedMistake {
  /** `<exercise>.<name>`. */
  id: string;
  lesson: string;
  words?: { title: Localized; text: Localized };
}

/** A step that may already have been put into words. */
export type WordedStep = Step & { text?: Localized };

export const mistakeAnchor = (id: string): string => `mistake-${id.replace(".", "-")}`;

export interface Grade {
  /** From 0 to 1, as an exact fraction such as "5/6". */
  score: string;
  marks: Record<string, Mark>;
  /** An answer that earns full marks. */
  key: Answer;
  steps: WordedStep[];
  mistakes?: NamedMistake[];
  explanation?: { text: Localized; source?: Source };
  /** In words, where more than the key earns marks. */
  accepted?: Localized;
  /** What a drill's form shows of the run afterwards. */
  debrief?: Record<Locale, unknown>;
  /** The scene in which a drill was left. */
  played?: Record<Locale, Played>;
}

/** The fields that take a number, each with the unit that may be typed after it. */
export type NumberFields = Record<string, Unit>;

/**
 * One kind of thing that a learner is asked. A variant is plain data that holds or implies the key, and stays on the
 * server; a view is what the browser gets.
 */
export interface Task<Variant, View> {
  /** Only a drill's view depends on the answer so far. */
  present(variant: Variant, locale: Locale, answer?: Answer): View & { numberFields: NumberFields };
  grade(variant: Variant, answer: Answer): Grade;
}

export function isAnswered(answer: Answer): boolean {
  return Object.values(answer).some((entry) => entry.trim() !== "");
}
