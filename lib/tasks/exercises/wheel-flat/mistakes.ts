import { baseNorms } from "@/lib/rules/base";
import type { Vehicle } from "@/lib/rules/base/flats";
import type { Answer } from "../../task";
import type { Misconception } from "../exercise";
import { answerIn, bandOf, lengthLimits, LIMITS, type WheelFlatVariant } from "./variant";

const lesson = "wheel-flats";
const diameters = baseNorms.flats.wheels.map(({ diameter }) => diameter);
const inBand = (band: number): Answer => ({ band: String(band) });
const readAs = (vehicle: Vehicle, flat: WheelFlatVariant): Answer => answerIn(bandOf(flat), vehicle);

function isOnLimit({ measured }: WheelFlatVariant): boolean {
  return "depth" in measured
    ? LIMITS.includes(measured.depth)
    : lengthLimits(measured.wheelDiameter).includes(measured.length);
}

export const wheelFlatMistakes: Record<string, Misconception<WheelFlatVariant>> = {
  "car-limit": {
    lesson,
    answer(flat) {
      if (flat.vehicle !== "locomotive") return undefined;
      // The speed is left out where it is the one thing that differs between the two kinds of car.
      const wagon = readAs("freight-wagon", flat);
      return Object.fromEntries(
        Object.entries(readAs("passenger-car", flat)).filter(([field, entry]) => wagon[field] === entry),
      );
    },
  },
  "other-car": {
    lesson,
    answer(flat) {
      if (flat.vehicle === "locomotive") return undefined;
      return readAs(flat.vehicle === "passenger-car" ? "freight-wagon" : "passenger-car", flat);
    },
  },
  "next-row": {
    lesson,
    answer: (flat) => (isOnLimit(flat) ? inBand(bandOf(flat) + 1) : undefined),
  },
  "shallower-column": {
    lesson,
    answer: (flat) =>
      "length" in flat.measured && !isOnLimit(flat) && bandOf(flat) > 0 ? inBand(bandOf(flat) - 1) : undefined,
  },
  "other-wheel": {
    lesson,
    answer(flat) {
      if (!("length" in flat.measured)) return undefined;
      // A locomotive's wheel read as a car's. The reverse cannot be told from taking the shallower column.
      return inBand(bandOf({ ...flat, measured: { ...flat.measured, wheelDiameter: Math.min(...diameters) } }));
    },
  },
};
