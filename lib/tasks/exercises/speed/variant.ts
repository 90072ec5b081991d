import type { CategoryId } from "@/lib/rules/base/categories";
import { exact } from "@/lib/rules/exact";
import type { SpeedInput, SpeedResult } from "@/lib/rules/speed";
import type { Answer } from "../../task";

export const SPEED_VERDICTS = ["full-speed", "reduced", "exceptional", "forbidden"] as const;
export type SpeedVerdict = (typeof SPEED_VERDICTS)[number];

export interface SpeedVariant {
  category: CategoryId;
  cars: number;
  /** Cars whose brakes were cut out on the way. */
  cutOut: number;
  weight: number;
  force: number;
  gradient: number;
  /** Wagons with composite blocks in medium mode, in a train whose axle loads allow the concession. */
  composite?: number;
  greenAspect?: true;
  eptFailed?: true;
  /** When it is given, the speed past a yellow signal is asked. */
  yellowLimit?: number;
}

export function runOf({ cars, cutOut, composite = 0, ...train }: SpeedVariant): SpeedInput {
  return { ...train, brakesCutOut: cutOut > 0, compositeShare: (100 * composite) / cars };
}

/** The same train, as somebody sees it who has this figure for its force per 100 t. */
export function runWithForce(train: SpeedVariant, perHundred: number): SpeedInput {
  return { ...runOf(train), force: exact(perHundred).mul(train.weight).div(100).valueOf() };
}

export function decisionOf({ verdict, speed }: SpeedResult): Answer {
  return speed === null ? { verdict } : { verdict, speed: String(speed) };
}
