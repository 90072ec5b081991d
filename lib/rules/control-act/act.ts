import type { Blocks } from "../base/cars";

/** The readings that the report's notes give a norm for, with their fields, in the order of the form. */
export const ACT_FIELDS = {
  chargingHead: 9,
  chargingTail: 10,
  feed: 11,
  locomotivePipe: 12,
  equalising: 13,
  overcharge: 14,
  creep: 16,
  interlockFlow: 19,
  valveFlow: 20,
  trainPipe: 21,
  stroke: 28,
  driveGap: 30,
  screw: 32,
  release: 33,
  eptOutput: 34,
  eptTail: 35,
} as const;

export type ReadingId = keyof typeof ACT_FIELDS;
export const READING_IDS = Object.keys(ACT_FIELDS) as ReadingId[];

/** What the norms of a passenger train's control check depend on. */
export interface Circumstances {
  cars: number;
  axles: number;
  season: "summer" | "winter";
  /** `departure` is a formation or turnaround point. */
  place: "departure" | "intermediate";
  /** The car whose rigging was measured. */
  car: { tare: number; blocks: Blocks; drive: "rod" | "lever" };
}

export interface ControlAct extends Circumstances {
  /**
   * Tightness is the seconds that the norm's fall of pressure took, and `creep` the rise in the norm's time.
   * `driveGap` is dimension «А» and `screw` dimension «а». The voltages are those when braking.
   */
  readings: Partial<Record<ReadingId, number>>;
}

/** The readings that were taken, in the order of the form. */
export function readingsOf({ readings }: ControlAct): [ReadingId, number][] {
  return READING_IDS.flatMap((id) => (readings[id] === undefined ? [] : [[id, readings[id]] as [ReadingId, number]]));
}
