import type { OverlayId } from "@/lib/rules/edition";
import { DRILL_IDS } from "@/lib/tasks/drills/ids";
import { EXERCISE_IDS, LEVELS, type ExerciseId, type Level } from "@/lib/tasks/exercises/ids";
import type { Audience } from "./fields";

/** An exercise at a level: `skids@2`. The first level has no suffix. */
export const slotOf = (id: ExerciseId, level: Level): string => (level === 1 ? id : `${id}@${level}`);

export const EXERCISE_SLOTS = EXERCISE_IDS.flatMap((id) =>
  LEVELS.map((level) => ({ id, level, slot: slotOf(id, level) })),
);

export const SLOTS: string[] = [...EXERCISE_SLOTS.map(({ slot }) => slot), ...DRILL_IDS];

/** What a check draws for each learner. */
export interface Blueprint {
  /** Only questions meant for this track; any, when absent. */
  audience?: Audience;
  overlay?: OverlayId;
  /** How many, by lesson. */
  questions: Record<string, number>;
  /** How many, by slot. A drill has no levels, and its slot is its id. */
  exercises: Record<string, number>;
}

export function itemCount({ questions, exercises }: Blueprint): number {
  return [...Object.values(questions), ...Object.values(exercises)].reduce((total, count) => total + count, 0);
}
