import { baseNorms } from "@/lib/rules/base";
import { skidsToHold } from "@/lib/rules/skids";
import { figuresIn } from "../../number-entry";
import type { NumberFields } from "../../task";
import type { Exercise } from "../exercise";
import { markSkids } from "./marking";

export interface SkidsVariant {
  wagons: number;
  weight: number;
  axleLoad: number;
  gradient: number;
  /** Absent where Table III.4 has no figure for hand brakes. */
  handBrakeAxles?: number;
}

const { cars } = baseNorms;
/** On gentler descents the table asks fewer hand brakes than a certificate does, and either could be meant. */
const GENTLEST = 7;

function numberFieldsOf({ handBrakeAxles }: SkidsVariant): NumberFields {
  const skids: NumberFields = { skidRate: "count", skids: "count" };
  return handBrakeAxles === undefined ? skids : { ...skids, neededAxles: "count", extraSkids: "count" };
}

export const skidsExercise: Exercise<SkidsVariant, SkidsVariant> = {
  generate(random) {
    const wagons = random.int(32, 71);
    const gross = random.int(0, 1) === 0 ? random.int(22, 38) : random.int(40, 94);
    const gradient = random.int(0, 4) === 0 ? random.int(21, 30) : random.int(GENTLEST, 20);
    const train = { wagons, weight: wagons * gross, axleLoad: gross / cars.axles.value, gradient };
    const needed = skidsToHold(train).result.handBrakeAxles;
    if (needed === null) return train;
    const equippedWagons = random.int(1, Math.min(wagons, Math.ceil(needed / cars.axles.value)));
    return { ...train, handBrakeAxles: equippedWagons * cars.axles.value };
  },
  present: (variant) => {
    const { wagons, weight, axleLoad, gradient, handBrakeAxles } = variant;
    return { wagons, weight, axleLoad, gradient, handBrakeAxles, numberFields: numberFieldsOf(variant) };
  },
  grade(variant, answer) {
    const { result, steps } = skidsToHold(variant);
    return { ...markSkids(variant, result, figuresIn(answer, numberFieldsOf(variant))), steps };
  },
};
