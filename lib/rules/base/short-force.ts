import type { DisputeId } from "../explained";
import type { Source, Sourced } from "../sources";
import type { CategoryId, Traffic } from "./categories";

/** A row of Table III.2: the least force a train may run with, and its speed at that force. */
export interface MinimumRow {
  row: string;
  minimum: number;
  speed: { gentle: number; moderate: number; steep: number | null };
  /** Its speeds differ from what the formula gives. */
  disputed?: true;
}

export const minimumSource = (row: MinimumRow): Source => `rules/table-III-2:${row.row}`;

// prettier-ignore
export const minimumRows: readonly MinimumRow[] = [
  { row: "1",  minimum: 45, speed: { gentle: 105, moderate: 90,  steep: 80 } },
  { row: "2",  minimum: 60, speed: { gentle: 120, moderate: 110, steep: null } },
  { row: "3",  minimum: 68, speed: { gentle: 130, moderate: 120, steep: null } },
  { row: "4",  minimum: 70, speed: { gentle: 150, moderate: 140, steep: null } },
  { row: "5",  minimum: 80, speed: { gentle: 160, moderate: 150, steep: null }, disputed: true },
  { row: "6",  minimum: 50, speed: { gentle: 95,  moderate: 90,  steep: 80 } },
  { row: "7",  minimum: 50, speed: { gentle: 110, moderate: 100, steep: 90 }, disputed: true },
  { row: "8",  minimum: 38, speed: { gentle: 80,  moderate: 75,  steep: 65 } },
  { row: "9",  minimum: 28, speed: { gentle: 70,  moderate: 70,  steep: 60 } },
  { row: "10", minimum: 50, speed: { gentle: 90,  moderate: 90,  steep: 80 } },
  { row: "11", minimum: 28, speed: { gentle: 55,  moderate: 55,  steep: 50 } },
  { row: "12", minimum: 28, speed: { gentle: 50,  moderate: 50,  steep: 50 } },
  { row: "13", minimum: 28, speed: { gentle: 65,  moderate: 50,  steep: 50 }, disputed: true },
  { row: "14", minimum: 28, speed: { gentle: 60,  moderate: 60,  steep: 55 } },
];

/** How a category runs when it is short of its norm. */
export interface ShortRunning {
  minimumRow: string;
  /** Loses speed at the passenger rate although it is not a passenger train. */
  passengerRate?: true;
  /** What the train is judged as once it is under its own minimum. */
  slower?: CategoryId;
  /** Raised by every reduced speed of the category. */
  dispute?: DisputeId;
  /** Raised where the formula and the table differ at the minimum. */
  tableDispute?: DisputeId;
}

export const shortRunning: Record<CategoryId, ShortRunning> = {
  "passenger-120": { minimumRow: "1" },
  "passenger-130": { minimumRow: "2", slower: "passenger-120" },
  "passenger-140": { minimumRow: "3", slower: "passenger-130" },
  "passenger-160": { minimumRow: "4", slower: "passenger-140" },
  // RIC trains run on pneumatic brakes, which rules out the 130 km/h category.
  "passenger-ric-140": { minimumRow: "3", slower: "passenger-120", tableDispute: "ric-minimum" },
  "passenger-ric-160": { minimumRow: "4", slower: "passenger-ric-140" },
  "high-speed-95": { minimumRow: "5", slower: "passenger-160", dispute: "minimum-speed-table" },
  "high-speed-120": { minimumRow: "5", slower: "passenger-160", dispute: "minimum-speed-table" },
  "refrigerated-100": { minimumRow: "6", passengerRate: true, slower: "freight-loaded" },
  "refrigerated-120": { minimumRow: "7", passengerRate: true, slower: "freight-loaded" },
  mixed: { minimumRow: "8", passengerRate: true },
  "freight-loaded": { minimumRow: "9" },
  "freight-empty": { minimumRow: "10", slower: "freight-loaded" },
  "freight-empty-400": { minimumRow: "9", dispute: "long-empty-minimum", tableDispute: "long-empty-minimum" },
  "freight-empty-520": { minimumRow: "9" },
  "joined-common-pipe": { minimumRow: "11" },
  "joined-separate-pipes": { minimumRow: "12" },
  "head-and-tail": { minimumRow: "13", dispute: "minimum-speed-table" },
  "head-and-last-third": { minimumRow: "14" },
};

/** km/h lost for each missing тс, the multiple that a speed is rounded down to, and the cost of a failed ЭПТ. */
export const reduction: Record<"gentleRate" | "rate" | "multiple" | "eptFailure", Sourced<number>> = {
  gentleRate: { value: 1, source: "rules/reduced-speed" },
  rate: { value: 2, source: "rules/reduced-speed" },
  multiple: { value: 5, source: "rules/reduced-speed" },
  eptFailure: { value: 10, source: "lecture/concessions" },
};

export interface Concession {
  force: number;
  compositeShare: number;
}

export interface Concessions {
  /** The norm that the concessions relax. */
  norm: number;
  axleLoad: number;
  granted: readonly Concession[];
  /** Found in secondary sources only. */
  reported: readonly Concession[];
  source: Source;
}

export const concessions: Concessions = {
  norm: 33,
  axleLoad: 21,
  granted: [
    { force: 31, compositeShare: 75 },
    { force: 30, compositeShare: 100 },
  ],
  reported: [{ force: 32, compositeShare: 50 }],
  source: "lecture/concessions",
};

export interface Bans {
  /** тс per 100 t under which a train may not leave a station. */
  force: Record<Traffic, number>;
  /** The run to the first ПТО between the ban and the minimum. */
  exceptionalSpeed: number;
  exceptionalGradient: number;
  source: Source;
}

export const bans: Bans = {
  force: { passenger: 45, mixed: 33, freight: 25 },
  exceptionalSpeed: 55,
  exceptionalGradient: 10,
  source: "lecture/exceptional",
};

/** A railway's own leave to clear the open line with less than the minimum force. */
export interface OpenLineLeave {
  force: Partial<Record<Traffic, number>>;
  speed: number;
  source: Source;
}
