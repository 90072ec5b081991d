import { isDrillId, type DrillId } from "./drills/ids";
import { isExerciseId, type ExerciseId } from "./exercises/ids";

/** A task of which every learner gets a variant of their own, unlike a question. */
export type GeneratedId = ExerciseId | DrillId;

export const isGeneratedId = (text: string): text is GeneratedId => isExerciseId(text) || isDrillId(text);
