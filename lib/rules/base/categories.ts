import type { DisputeId } from "../explained";
import type { Source, Sourced } from "../sources";

export const CATEGORY_IDS = [
  "passenger-120",
  "passenger-130",
  "passenger-140",
  "passenger-160",
  "passenger-ric-140",
  "passenger-ric-160",
  "high-speed-95",
  "high-speed-120",
  "refrigerated-100",
  "freight-empty",
  "refrigerated-120",
  "freight-loaded",
  "mixed",
  "freight-empty-400",
  "freight-empty-520",
  "joined-common-pipe",
  "joined-separate-pipes",
  "head-and-tail",
  "head-and-last-third",
] as const;

export type CategoryId = (typeof CATEGORY_IDS)[number];
export type Traffic = "passenger" | "mixed" | "freight";
export type BrakeType = "any" | "ept-composite" | "ept-disc" | "pneumatic" | "pneumatic-composite";

/** A row of Table III.1. */
export interface Category {
  row: string;
  traffic: Traffic;
  brakes: BrakeType;
  /** тс per 100 t. */
  norm: number;
  /** km/h on a moderate descent, on a steep one (null at a dash), and under a green aspect. */
  speed: { moderate: number; steep: number | null; green?: number };
  /** m. High-speed trains split their two distances at the gentle gradient, not at the moderate one. */
  fencing: { near: number; far: number | null; green?: number; dispute?: DisputeId };
  /** t: the most that a heavy train may weigh. Its steep column also ends at a lower gradient than the others'. */
  heaviest?: number;
  /** Runs with no load, so neither wagon axle loads nor a concession for them can apply. */
  empty?: true;
}

export const categorySource = (category: Category): Source => `rules/table-III-1:${category.row}`;

// prettier-ignore
export const categories: Record<CategoryId, Category> = {
  "passenger-120":         { row: "1",    traffic: "passenger", brakes: "any",                 norm: 60,  speed: { moderate: 120, steep: 110 },           fencing: { near: 1300, far: 1300 } },
  "passenger-130":         { row: "2",    traffic: "passenger", brakes: "ept-composite",       norm: 68,  speed: { moderate: 130, steep: null },          fencing: { near: 1300, far: null } },
  "passenger-140":         { row: "3",    traffic: "passenger", brakes: "ept-composite",       norm: 78,  speed: { moderate: 140, steep: null },          fencing: { near: 1300, far: null } },
  "passenger-160":         { row: "4",    traffic: "passenger", brakes: "ept-composite",       norm: 80,  speed: { moderate: 160, steep: null },          fencing: { near: 1700, far: null } },
  "passenger-ric-140":     { row: "5",    traffic: "passenger", brakes: "pneumatic",           norm: 70,  speed: { moderate: 140, steep: null },          fencing: { near: 1600, far: null } },
  "passenger-ric-160":     { row: "6",    traffic: "passenger", brakes: "pneumatic",           norm: 80,  speed: { moderate: 160, steep: null },          fencing: { near: 1800, far: null, dispute: "fencing-distance" } },
  "high-speed-95":         { row: "7",    traffic: "passenger", brakes: "ept-disc",            norm: 95,  speed: { moderate: 200, steep: null },          fencing: { near: 2300, far: 2400 } },
  "high-speed-120":        { row: "8",    traffic: "passenger", brakes: "ept-disc",            norm: 120, speed: { moderate: 200, steep: null },          fencing: { near: 1800, far: 1900 } },
  "refrigerated-100":      { row: "9",    traffic: "freight",   brakes: "pneumatic-composite", norm: 55,  speed: { moderate: 100, steep: 90 },            fencing: { near: 1200, far: 1200 } },
  "freight-empty":         { row: "9",    traffic: "freight",   brakes: "pneumatic-composite", norm: 55,  speed: { moderate: 100, steep: 90 },            fencing: { near: 1200, far: 1200 }, empty: true },
  "refrigerated-120":      { row: "10",   traffic: "freight",   brakes: "pneumatic-composite", norm: 60,  speed: { moderate: 120, steep: 100 },           fencing: { near: 1300, far: 1300 } },
  "freight-loaded":        { row: "11",   traffic: "freight",   brakes: "pneumatic",           norm: 33,  speed: { moderate: 80, steep: 70, green: 90 },  fencing: { near: 1200, far: 1200, green: 1500 } },
  mixed:                   { row: "12",   traffic: "mixed",     brakes: "pneumatic",           norm: 44,  speed: { moderate: 90, steep: 80 },             fencing: { near: 1200, far: 1200 } },
  "freight-empty-400":     { row: "13.1", traffic: "freight",   brakes: "pneumatic",           norm: 44,  speed: { moderate: 90, steep: 80 },             fencing: { near: 1200, far: 1200 }, empty: true },
  "freight-empty-520":     { row: "13.2", traffic: "freight",   brakes: "pneumatic",           norm: 33,  speed: { moderate: 80, steep: 70, green: 90 },  fencing: { near: 1200, far: 1200, green: 1500 }, empty: true },
  "joined-common-pipe":    { row: "13.3", traffic: "freight",   brakes: "pneumatic",           norm: 33,  speed: { moderate: 65, steep: 60, green: 75 },  fencing: { near: 1200, far: 1200, green: 1500 }, heaviest: 12_000 },
  "joined-separate-pipes": { row: "13.4", traffic: "freight",   brakes: "pneumatic",           norm: 33,  speed: { moderate: 60, steep: 60 },             fencing: { near: 1200, far: 1200, green: 1300 }, heaviest: 12_000 },
  "head-and-tail":         { row: "13.5", traffic: "freight",   brakes: "pneumatic",           norm: 33,  speed: { moderate: 75, steep: 65, green: 85 },  fencing: { near: 1200, far: 1200, green: 1400 }, heaviest: 12_000 },
  "head-and-last-third":   { row: "13.6", traffic: "freight",   brakes: "pneumatic",           norm: 33,  speed: { moderate: 70, steep: 65, green: 80 },  fencing: { near: 1200, far: 1200, green: 1400 }, heaviest: 16_000 },
};

/** ‰: where the columns of Tables III.1 and III.2 end, inclusive. */
export const gradients: Record<"gentle" | "moderate" | "steepForHeavy" | "steep", Sourced<number>> = {
  gentle: { value: 6, source: "rules/table-III-2" },
  moderate: { value: 10, source: "rules/table-III-1" },
  steepForHeavy: { value: 12, source: "rules/table-III-1" },
  steep: { value: 15, source: "rules/table-III-1" },
};
