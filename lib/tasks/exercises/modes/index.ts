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
  solve(variant) {
    const steps = settingsOf(variant).flatMap(([, worked]) => worked.steps);
    // A load per axle that the sheet gives ready needs no working.
    return { key: keyOf(variant), steps: variant.tares ? steps : steps.filter(({ key }) => key !== "modes.load") };
  },
  remark: markModes,
  mistakes: modesMistakes,
};
