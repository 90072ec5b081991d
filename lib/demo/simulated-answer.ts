import { grade, present, type Variant } from "@/lib/tasks";
import { actionsIn, logOf } from "@/lib/tasks/drills/log";
import { exercises } from "@/lib/tasks/exercises";
import type { Exercise } from "@/lib/tasks/exercises/exercise";
import type { Random } from "@/lib/tasks/random";
import type { Answer } from "@/lib/tasks/task";

/** The answer of a made-up learner who is right `skill` times in a hundred. */
export function simulatedAnswer(variant: Variant, skill: number, random: Random): Answer {
  const { key } = grade(variant, {});
  if (random.int(1, 100) <= skill) return key;

  if ("drill" in variant) {
    const actions = actionsIn(key);
    return logOf(actions.slice(0, random.int(1, actions.length - 1)));
  }
  if (!("prompt" in variant)) {
    const { mistakes } = exercises[variant.kind] as Exercise<unknown>;
    return { ...key, ...random.pick(Object.values(mistakes)).answer(variant) };
  }
  const [figure] = Object.keys(present(variant, "ru").numberFields);
  if (figure) return { ...key, [figure]: String(Number(key[figure]) * 2) };
  return variant.kind === "single" ? { choice: key.choice === "0" ? "1" : "0" } : {};
}
