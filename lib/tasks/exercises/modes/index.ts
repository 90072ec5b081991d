import type { Exercise } from "../exercise";
import { drawModes } from "./draw";
import { markModes } from "./marking";
import { modesMistakes } from "./mistakes";
import { keyOf, settingsOf } from "./settings";
import { modesSheet } from "./sheet";
import type { ModesVariant } from "./variant";

export type { ModesVariant };

export const modesExercise: Exercise<ModesVariant> = {
  usesOverlay: true,
  generate: drawModes,
  sheet: modesSheet,
  solve: (variant) => ({ key: keyOf(variant), steps: settingsOf(variant).flatMap(([, { steps }]) => steps) }),
  remark: markModes,
  mistakes: modesMistakes,
};
