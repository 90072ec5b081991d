import { certificateExercise, type CertificateVariant, type CertificateView } from "./certificate";
import type { Exercise } from "./exercise";
import type { ExerciseId } from "./ids";
import { skidsExercise, type SkidsVariant } from "./skids";
import { speedExercise, type SpeedVariant, type SpeedView } from "./speed";

export interface ExerciseVariants {
  certificate: CertificateVariant;
  speed: SpeedVariant;
  skids: SkidsVariant;
}

export interface ExerciseViews {
  certificate: CertificateView;
  speed: SpeedView;
  skids: SkidsVariant;
}

export const exercises: { [Id in ExerciseId]: Exercise<ExerciseVariants[Id], ExerciseViews[Id]> } = {
  certificate: certificateExercise,
  speed: speedExercise,
  skids: skidsExercise,
};
