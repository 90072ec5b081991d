import type { Blocks, WagonKind } from "../base/cars";

/** Like wagons with no load-sensing valve. A refrigerated one carries cargo, and its rigging suits either block. */
export interface WagonGroup {
  kind: WagonKind;
  count: number;
  axles: number;
  blocks: Blocks;
  /** In each wagon, t, without the tare. */
  cargo: number;
}

/** `gradient` is the steepest long descent ahead. No special leave of the infrastructure owner is assumed. */
export type Train =
  | { type: "freight"; groups: WagonGroup[]; speed: number; gradient: number }
  | { type: "mixed"; groups: WagonGroup[]; cars: number }
  /** `graduated` is set when West European brakes, with sound sensors, are cut in. */
  | { type: "passenger"; cars: number; speed: number; graduated?: boolean }
  /** A freight locomotive on its own. */
  | { type: "light"; gradient: number };

export type TrainOf<Type extends Train["type"]> = Extract<Train, { type: Type }>;

export const wagonsIn = (groups: WagonGroup[]): number => groups.reduce((total, { count }) => total + count, 0);
