import type { Source, Sourced } from "../sources";

/** A column of Table III.4. Every figure is per 100 t of the consist. */
export interface HoldingColumn {
  gradient: number;
  heavySkids: number;
  lightSkids: number;
  handBrakeAxles: number | null;
}

export type StoppedTrainKind = "loaded" | "empty" | "passenger";

/** How many hand-brake axles one skid stands in for. */
export type SkidExchange =
  | { by: "axle-load"; axles: Record<"heavy" | "light", number>; source: Source }
  | { by: "train"; axles: Record<StoppedTrainKind, number>; source: Source };

export interface Holding {
  columns: readonly HoldingColumn[];
  source: Source;
  /** t an axle from which the smaller count of skids applies. */
  heavyAxleLoad: Sourced<number>;
  /** Hand-brake axles per 100 t that a freight train needs on any gradient. */
  leastHandBrakeAxles: Sourced<number>;
}

const printed: readonly [gradient: number, heavy: number, light: number, axles: number | null][] = [
  [0, 0.2, 0.4, 0.4],
  [2, 0.2, 0.4, 0.4],
  [4, 0.2, 0.4, 0.4],
  [6, 0.2, 0.4, 0.4],
  [8, 0.2, 0.6, 0.6],
  [10, 0.3, 0.8, 0.8],
  [12, 0.4, 1.0, 1.0],
  [14, 0.4, 1.2, 1.2],
  [16, 0.5, 1.4, 1.4],
  [18, 0.6, 1.6, 1.6],
  [20, 0.6, 1.8, 1.8],
  [22, 0.7, 2.0, null],
  [24, 0.8, 2.2, null],
  [26, 0.8, 2.4, null],
  [28, 0.9, 2.6, null],
  [30, 1.0, 2.8, null],
  [32, 1.0, 3.0, null],
  [34, 1.1, 3.2, null],
  [36, 1.2, 3.4, null],
  [38, 1.2, 3.6, null],
  [40, 1.3, 3.8, null],
];

export const holding: Holding = {
  columns: printed.map(([gradient, heavySkids, lightSkids, handBrakeAxles]) => ({
    gradient,
    heavySkids,
    lightSkids,
    handBrakeAxles,
  })),
  source: "rules/table-III-4",
  heavyAxleLoad: { value: 10, source: "lecture/holding" },
  leastHandBrakeAxles: { value: 0.6, source: "lecture/holding" },
};

export const skidExchange: SkidExchange = { by: "axle-load", axles: { heavy: 3, light: 1 }, source: "lecture/holding" };
