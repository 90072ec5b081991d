import { brakeTestDue } from "@/lib/rules/brake-test";
import { tightnessChange } from "@/lib/rules/brake-test/test-due";
import type { Exercise } from "../exercise";
import { drawBrakeTest, type BrakeTestVariant } from "./draw";
import { markBrakeTest } from "./marking";
import { brakeTestMistakes } from "./mistakes";
import { brakeTestSheet } from "./sheet";

export type { BrakeTestVariant };

export const brakeTestExercise: Exercise<BrakeTestVariant> = {
  generate: drawBrakeTest,
  sheet: brakeTestSheet,
  solve(variant) {
    const { result, steps } = brakeTestDue(variant);
    const { test, work } = result;
    const whole: Record<string, string> = {
      test,
      ...(work && { who: work.testers.join(), cars: String(work.cars), pipe: work.pipe }),
    };
    if (variant.occasion.event === "technological") whole.change = String(tightnessChange(variant.occasion).valueOf());

    const asked = brakeTestSheet(variant).fields.map(({ name }) => name);
    const unasked = ["cars", "pipe"].filter((name) => !asked.includes(name));
    return {
      key: Object.fromEntries(Object.entries(whole).filter(([name]) => asked.includes(name))),
      steps: steps.filter(({ key }) => !unasked.some((name) => key.startsWith(`brakeTest.${name}.`))),
    };
  },
  remark: markBrakeTest,
  mistakes: brakeTestMistakes,
};
