import { exact } from "@/lib/rules/exact";
import { permittedSpeed } from "@/lib/rules/speed";
import type { Exercise } from "../exercise";
import { drawSpeed } from "./draw";
import { markSpeed } from "./marking";
import { speedMistakes } from "./mistakes";
import { speedSheet } from "./sheet";
import { decisionOf, runOf, type SpeedVariant } from "./variant";

export type { SpeedVariant } from "./variant";

export const speedExercise: Exercise<SpeedVariant> = {
  generate: drawSpeed,
  sheet: speedSheet,
  solve(train) {
    const { result, steps } = permittedSpeed(runOf(train));
    const key = { forcePerHundred: exact(result.forcePerHundred).floor(1).toString(), ...decisionOf(result) };
    if (result.yellowSpeed) return { key: { ...key, yellowSpeed: String(result.yellowSpeed) }, steps };
    return { key, steps: steps.filter((step) => step.key !== "speed.yellowUncovered") };
  },
  remark: (train, answer, plain) => ({ marks: markSpeed(train, answer, plain) }),
  mistakes: speedMistakes,
};
