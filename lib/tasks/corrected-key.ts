import { grade, present, unreadableIn, type Variant } from ".";
import { isComplete } from "./completeness";
import { gradeByOtherKey } from "./exercises/grading";
import { rekeyed } from "./questions/rekey";
import { isAnswered, type Answer, type Grade } from "./task";
import type { Worksheet } from "./exercises/worksheet";

/**
 * Marks an answer against a key that an instructor entered. `first` is the grade that the answer got from the
 * original key; its solution is left out, as it argues for that key.
 */
export function gradeByKey(variant: Variant, key: Answer, answer: Answer, first: Grade): Grade {
  if ("prompt" in variant) return { ...grade(rekeyed(variant, key), answer), explanation: undefined };
  return gradeByOtherKey((present(variant, "ru") as Worksheet).fields, key, answer, first);
}

/** Whether an answer is whole and sound enough to be a key. A drill is judged by replaying it, and has none. */
export function canBeKey(variant: Variant, key: Answer): boolean {
  if ("drill" in variant || !isAnswered(key) || !isComplete(present(variant, "ru"), key)) return false;
  if (Object.keys(unreadableIn(variant, key)).length > 0) return false;
  const corrected = "prompt" in variant ? rekeyed(variant, key) : undefined;
  // Ticks are scored against the wrong options, so there must be both kinds.
  if (corrected && "options" in corrected && new Set(corrected.options.map(({ right }) => right)).size < 2)
    return false;
  return gradeByKey(variant, key, key, grade(variant, key)).score === "1";
}
