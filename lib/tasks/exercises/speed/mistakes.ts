import { baseNorms, type Norms } from "@/lib/rules/base";
import { permittedSpeed, permittedSpeedUnder, type SpeedInput, type SpeedResult } from "@/lib/rules/speed";
import type { Answer } from "../../task";
import type { Misconception } from "../exercise";
import { decisionOf, runOf, runWithForce, type SpeedVariant } from "./variant";

const { categories, gradients, reduction } = baseNorms;
const lesson = "reduced-speed";
const worked = (run: SpeedInput): SpeedResult => permittedSpeed(run).result;

/** The reduced speed with part of the rule of reduction changed; nothing for a train that needs none. */
function reducedWith(train: SpeedVariant, changes: Partial<Norms["reduction"]>): number | undefined {
  // Table III.2 would cap the speed at the minimum force, and so undo the mistake.
  const uncapped = { gentle: Infinity, moderate: Infinity, steep: Infinity };
  const minimumRows = baseNorms.minimumRows.map((row) => ({ ...row, speed: uncapped }));
  const norms = { ...baseNorms, minimumRows, reduction: { ...reduction, ...changes } };
  const { result } = permittedSpeedUnder(norms, runOf(train));
  return result.verdict === "reduced" && result.speed !== null ? result.speed : undefined;
}

const reducedTo = (speed: number | undefined): Answer | undefined =>
  speed ? { verdict: "reduced", speed: String(speed) } : undefined;
const isPassenger = ({ category }: SpeedVariant): boolean => categories[category].traffic === "passenger";

export const speedMistakes: Record<string, Misconception<SpeedVariant>> = {
  "freight-rate": {
    lesson,
    answer: (train) => (isPassenger(train) ? reducedTo(reducedWith(train, { gentleRate: reduction.rate })) : undefined),
  },
  "passenger-rate": {
    lesson,
    answer(train) {
      if (isPassenger(train) || train.gradient >= gradients.gentle.value) return undefined;
      return reducedTo(reducedWith(train, { rate: reduction.gentleRate }));
    },
  },
  "rounded-up": {
    lesson,
    answer(train) {
      const { value } = reduction.multiple;
      const unrounded = reducedWith(train, { multiple: { ...reduction.multiple, value: 1 } });
      return reducedTo(unrounded && Math.ceil(unrounded / value) * value);
    },
  },
  "started-tonne": {
    lesson,
    answer: (train) => decisionOf(worked(runWithForce(train, Math.ceil(worked(runOf(train)).forcePerHundred)))),
  },
  "gentler-column": {
    lesson,
    answer(train) {
      const result = worked({ ...runOf(train), gradient: Math.min(train.gradient, gradients.moderate.value) });
      // An exceptional run on too steep a descent is another mistake.
      return result.verdict === "exceptional" ? undefined : decisionOf(result);
    },
  },
  "concession-kept": {
    lesson: "brake-force-norms",
    answer: (train) => decisionOf(worked({ ...runOf(train), brakesCutOut: false })),
  },
};
