import { exact, perHundredTonnes } from "@/lib/rules/exact";
import type { Misconception } from "../exercise";
import { asAnswer, axleColumn } from "./blanks";
import { allCutIn, bandedByGross, edgesBandedLow, weightWithoutLoad, withoutLocomotive } from "./slips";
import { worked, type Train } from "./train";

const lesson = "certificate-passenger";

export const certificateMistakes: Record<string, Misconception<Train>> = {
  "no-locomotive": { lesson, answer: (train) => asAnswer({ weight: withoutLocomotive(train).weight }) },
  "no-load": { lesson, answer: (train) => asAnswer({ weight: weightWithoutLoad(train) }) },
  "rounded-down": {
    lesson,
    answer(train) {
      const { weight, norm } = worked(train);
      return asAnswer({ weight, requiredForce: Math.floor(perHundredTonnes(exact(weight), norm).unrounded) });
    },
  },
  "band-by-gross": { lesson, answer: (train) => axleColumn(bandedByGross(train), worked(train)) },
  "band-edge": { lesson, answer: (train) => axleColumn(edgesBandedLow(train), worked(train)) },
  "cut-out-counted": {
    lesson,
    answer: (train) => axleColumn(worked({ ...train, cars: allCutIn(train.cars) }), worked(train)),
  },
};
