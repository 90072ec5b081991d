export const EXERCISE_IDS = [
  "certificate",
  "freight-certificate",
  "certificate-audit",
  "speed",
  "skids",
  "wheel-flat",
  "modes",
  "control-act",
  "marshalling",
  "brake-test",
  "handling",
  "electric",
] as const;
export type ExerciseId = (typeof EXERCISE_IDS)[number];

export function isExerciseId(text: string): text is ExerciseId {
  return (EXERCISE_IDS as readonly string[]).includes(text);
}

/** The plain case; the full working; cases on the rules' boundaries. */
export const LEVELS = [1, 2, 3] as const;
export type Level = (typeof LEVELS)[number];

export function levelOf(text: unknown): Level | undefined {
  return LEVELS.find((level) => String(level) === String(text));
}
