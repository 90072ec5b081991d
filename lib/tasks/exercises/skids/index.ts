import { baseNorms } from "@/lib/rules/base";
import { exact, perHundredTonnes } from "@/lib/rules/exact";
import { holdingColumn, skidsForMissingAxles, skidsToHold } from "@/lib/rules/skids";
import { figuresIn } from "../../number-entry";
import { ifPlausible, markFigure, shareOfMarks } from "../../scoring";
import type { Mark, NumberFields } from "../../task";
import type { Exercise } from "../exercise";

export interface SkidsVariant {
  wagons: number;
  weight: number;
  axleLoad: number;
  gradient: number;
  /** Absent where Table III.4 has no figure for hand brakes. */
  handBrakeAxles?: number;
}

const { holding, cars } = baseNorms;
const TABLE_RATES = holding.columns.flatMap((column) => [column.heavySkids, column.lightSkids]);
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
    const given = figuresIn(answer, numberFieldsOf(variant));
    const ownRate = TABLE_RATES.find((rate) => rate === given.skidRate && isNearMiss(rate, result.skidRate, variant));
    const marks: Record<string, Mark> = {
      skidRate: markFigure(given.skidRate, result.skidRate),
      skids: markFigure(given.skids, result.skids, ownRate && perHundredTonnes(exact(variant.weight), ownRate).whole),
    };
    const key: Record<string, string> = { skidRate: String(result.skidRate), skids: String(result.skids) };

    if (result.handBrakeAxles !== null && result.extraSkids !== undefined) {
      const ownMissing = (ifPlausible(given.neededAxles, result.handBrakeAxles) ?? 0) - (variant.handBrakeAxles ?? 0);
      const ownExtra = ownMissing > 0 ? skidsForMissingAxles(ownMissing, variant) : undefined;
      marks.neededAxles = markFigure(given.neededAxles, result.handBrakeAxles);
      marks.extraSkids = markFigure(given.extraSkids, result.extraSkids, ownExtra);
      Object.assign(key, { neededAxles: String(result.handBrakeAxles), extraSkids: String(result.extraSkids) });
    }
    return { score: shareOfMarks(marks), marks, key, steps };
  },
};

/** A rate from a neighbouring column, or from the other row of the right one. */
function isNearMiss(rate: number, truth: number, { gradient }: SkidsVariant): boolean {
  const column = holdingColumn(gradient, baseNorms);
  return ifPlausible(rate, truth) !== undefined || rate === column?.heavySkids || rate === column?.lightSkids;
}
