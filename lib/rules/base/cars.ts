import type { DisputeId } from "../explained";
import type { Source, Sourced } from "../sources";

export const PASSENGER_CAR_KINDS = [
  "sleeper",
  "soft",
  "compartment",
  "compartment-seated",
  "open-berth",
  "dining",
  "interregional",
  "open-seated",
] as const;

export type PassengerCarKind = (typeof PASSENGER_CAR_KINDS)[number];
export type WagonKind = "freight" | "refrigerated";
export type Blocks = "cast-iron" | "composite";
export type Mode = "empty" | "medium" | "loaded";

export interface Cars {
  axles: Sourced<number>;
  handBrakeAxles: Sourced<number>;
  /** t of passengers, luggage and equipment. */
  load: Record<PassengerCarKind, Sourced<number> & { dispute?: DisputeId }>;
  /** тс an axle from each tare upwards, lightest first. */
  tareBands: Sourced<readonly { from: number; force: number }[]>;
  mailForce: Sourced<Record<"empty" | "loaded", number>>;
  mailHandBrakeAxles: Sourced<number>;
}

const load = (value: number): Sourced<number> => ({ value, source: "example/fields:6" });

export const cars: Cars = {
  axles: { value: 4, source: "example/fields:7" },
  handBrakeAxles: { value: 4, source: "example/fields:9" },
  load: {
    sleeper: load(2),
    soft: load(3),
    compartment: load(4),
    "compartment-seated": load(6),
    "open-berth": load(6),
    dining: load(6),
    interregional: { ...load(7), dispute: "interregional-load" },
    "open-seated": load(9),
  },
  tareBands: {
    value: [
      { from: 42, force: 8 },
      { from: 48, force: 9 },
      { from: 53, force: 10 },
    ],
    source: "example/table-1",
  },
  mailForce: { value: { empty: 7, loaded: 11 }, source: "example/table-1" },
  mailHandBrakeAxles: { value: 2, source: "example/fields:9" },
};

/** тс an axle by distributor mode; null where the mode is not used. */
export type WagonForces = Record<WagonKind, Record<Blocks, Record<Mode, number | null> & { source: Source }>>;

export const wagonForces: WagonForces = {
  freight: {
    "cast-iron": { loaded: 7, medium: 5, empty: 3.5, source: "instruction-277/table-3" },
    composite: { loaded: 8.5, medium: 7, empty: 3.5, source: "practice/wagon-force" },
  },
  refrigerated: {
    "cast-iron": { loaded: 9, medium: 6, empty: 3.5, source: "instruction-277/table-3" },
    composite: { loaded: null, medium: 7, empty: 4.5, source: "practice/wagon-force" },
  },
};

/** ‰ from which a freight certificate counts the locomotive. */
export const locomotiveCountsFrom: Sourced<number> = { value: 20, source: "lecture/brake-force" };
