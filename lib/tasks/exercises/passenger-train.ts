import type { PassengerCarKind } from "@/lib/rules/base/cars";
import type { Random } from "../random";

export interface PassengerGroup {
  kind: PassengerCarKind;
  count: number;
  tare: number;
}

export interface PassengerTrain {
  locomotive: string;
  cars: PassengerGroup[];
}

export const PASSENGER_LOCOMOTIVES = ["ЭП1", "ЭП1П", "ЧС2", "ЧС2Т", "ЧС4", "ЧС4Т", "ЧС7", "ЧС8", "ТЭП70", "ТЭП60"];

type Range = readonly [least: number, most: number];
interface Stock {
  kind: PassengerCarKind;
  count: Range;
  tare: Range;
}

// Not norms: only what makes a drawn train look like one that runs.
const BACKBONE: Stock[] = [
  { kind: "open-berth", count: [3, 8], tare: [45, 56] },
  { kind: "compartment", count: [3, 8], tare: [47, 58] },
];
const EXTRAS: Stock[] = [
  { kind: "sleeper", count: [1, 2], tare: [52, 60] },
  { kind: "soft", count: [1, 1], tare: [52, 58] },
  { kind: "dining", count: [1, 1], tare: [51, 59] },
  { kind: "compartment-seated", count: [1, 2], tare: [45, 53] },
  { kind: "open-seated", count: [1, 2], tare: [42, 49] },
];

export function drawPassengerTrain(random: Random): PassengerTrain {
  const stock = random.shuffle([...BACKBONE, ...random.shuffle(EXTRAS).slice(0, random.int(1, 2))]);
  return {
    locomotive: random.pick(PASSENGER_LOCOMOTIVES),
    cars: stock.map(({ kind, count, tare }) => ({ kind, count: random.int(...count), tare: random.int(...tare) })),
  };
}
