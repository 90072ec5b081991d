export const EXERCISE_IDS = ["certificate", "speed", "skids"] as const;
export type ExerciseId = (typeof EXERCISE_IDS)[number];

export function isExerciseId(text: string): text is ExerciseId {
  return (EXERCISE_IDS as readonly string[]).includes(text);
}
