import { baseNorms } from "@/lib/rules/base";
import { BRAKED_TAIL, PLACING_LIMITS, placingFaults } from "@/lib/rules/placing";
import { faultsByTheRules, type FindFaults } from "@/lib/rules/placing/fixes";
import type { Answer } from "../../task";
import type { Misconception } from "../exercise";
import { rightAnswers } from "./answers";
import type { MarshallingVariant } from "./draw";

const { group, beforeTail } = PLACING_LIMITS;

export const misreadings: Record<string, FindFaults> = {
  "wagons-counted": (wagons) =>
    faultsByTheRules(wagons.map((each) => ({ ...each, axles: baseNorms.cars.axles.value }))),
  "one-limit": (wagons) => placingFaults(wagons, { group, beforeTail: group }).result,
  "limit-excluded": (wagons) => placingFaults(wagons, { group: group - 1, beforeTail }).result,
  "last-wagon-only": (wagons) =>
    faultsByTheRules(wagons.map((each) => (each === wagons.at(-BRAKED_TAIL) ? { ...each, cutOut: false } : each))),
};

function telltale(variant: MarshallingVariant, findFaults: FindFaults): Answer {
  const { broken, wagons } = rightAnswers(variant, findFaults);
  const [only, another] = wagons;
  // Where the misreading allows several fixes, only the rules that were named give it away.
  return only && !another ? { broken, wagons: only } : { broken };
}

export const marshallingMistakes: Record<string, Misconception<MarshallingVariant>> = Object.fromEntries(
  Object.entries(misreadings).map(([name, findFaults]) => [
    name,
    {
      lesson: "placing-brakes",
      answer(variant: MarshallingVariant) {
        const given = telltale(variant, findFaults);
        const right = telltale(variant, faultsByTheRules);
        return given.broken === right.broken && given.wagons === right.wagons ? undefined : given;
      },
    },
  ]),
);
