import { brakeTestDue, type BrakeTestResult } from "@/lib/rules/brake-test";
import type { Situation } from "@/lib/rules/brake-test/situation";
import { tightnessChange } from "@/lib/rules/brake-test/test-due";
import { normValue } from "@/lib/rules/quantities/lookup";
import type { Misconception } from "../exercise";
import type { BrakeTestVariant } from "./draw";

const worked = (situation: Situation): BrakeTestResult => brakeTestDue(situation).result;

export const brakeTestMistakes: Record<string, Misconception<BrakeTestVariant>> = {
  "only-the-clock": {
    lesson: "short-test",
    answer(variant) {
      const standing = variant.occasion.event === "stop" ? variant.occasion.standing : variant.standing;
      if (standing === undefined) return undefined;
      const reservoir = normValue("test.main-reservoir-low");
      return { test: worked({ ...variant, occasion: { event: "stop", standing, reservoir } }).test };
    },
  },
  "tail-only": {
    lesson: "short-test",
    answer(variant) {
      if (variant.occasion.event !== "attached") return undefined;
      return { cars: String(worked({ ...variant, occasion: { event: "attached", attached: 0 } }).work?.cars) };
    },
  },
  "better-tightness": {
    lesson: "local-freight-tests",
    answer(variant) {
      const { occasion } = variant;
      if (occasion.event !== "technological") return undefined;
      const measured = Math.min(occasion.measured, occasion.recorded);
      const { test } = worked({ ...variant, occasion: { ...occasion, measured } });
      return { change: String(tightnessChange(occasion).valueOf()), test };
    },
  },
  "no-hold": {
    lesson: "local-freight-tests",
    answer: (variant) =>
      variant.occasion.event === "descent"
        ? { test: worked({ ...variant, occasion: { event: "descent", gradient: 0 } }).test }
        : undefined,
  },
  "always-train-crew": {
    lesson: "local-passenger-tests",
    answer(variant) {
      if (variant.train === "freight" || variant.staff !== "nobody") return undefined;
      const who = worked({ ...variant, train: "passenger", noRadio: undefined }).work?.testers.join();
      return who ? { who } : undefined;
    },
  },
};
