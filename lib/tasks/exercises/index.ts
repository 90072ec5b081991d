import { brakeTestExercise } from "./brake-test";
import { certificateExercise } from "./certificate";
import { certificateAuditExercise } from "./certificate-audit";
import { controlActExercise } from "./control-act";
import { electricExercise } from "./electric";
import { freightCertificateExercise } from "./freight-certificate";
import { handlingExercise } from "./handling";
import { marshallingExercise } from "./marshalling";
import { modesExercise } from "./modes";
import { skidsExercise } from "./skids";
import { speedExercise } from "./speed";
import { wheelFlatExercise } from "./wheel-flat";
import type { Exercise } from "./exercise";
import { EXERCISE_IDS, type ExerciseId } from "./ids";

const registry = {
  certificate: certificateExercise,
  "freight-certificate": freightCertificateExercise,
  "certificate-audit": certificateAuditExercise,
  speed: speedExercise,
  skids: skidsExercise,
  "wheel-flat": wheelFlatExercise,
  modes: modesExercise,
  "control-act": controlActExercise,
  marshalling: marshallingExercise,
  "brake-test": brakeTestExercise,
  handling: handlingExercise,
  electric: electricExercise,
};

export type ExerciseVariants = { [Id in ExerciseId]: ReturnType<(typeof registry)[Id]["generate"]> };

export const exercises: { [Id in ExerciseId]: Exercise<ExerciseVariants[Id]> } = registry;

/** Every named mistake, with the lesson that explains it. */
export const MISTAKES = new Map(
  EXERCISE_IDS.flatMap((id) =>
    Object.entries<{ lesson: string }>(exercises[id].mistakes).map(([name, { lesson }]) => [`${id}.${name}`, lesson]),
  ),
);
