import { exact } from "../exact";
import { RuleInputError } from "../input-error";
import { norm, normRange, normValue } from "../quantities/lookup";
import type { Quantity } from "../quantities/quantity";
import type { Circumstances, ControlAct, ReadingId } from "./act";

/** Both ends belong to the norm. */
export interface Limits {
  least?: number;
  most?: number;
}

type Bound = "least" | "most" | "range";

function tareBand(tare: number): string {
  const bands = ["light", "medium", "heavy"];
  const ends = bands.flatMap((band) => normRange(`rigging.tare.${band}`));
  const [least, most] = [Math.min(...ends), Math.max(...ends)];
  if (tare < least) throw new RuleInputError("too-small", "car.tare", { least });
  if (tare > most) throw new RuleInputError("too-big", "car.tare", { most });
  const band = bands.find((name) => {
    const [from, to] = normRange(`rigging.tare.${name}`);
    return from <= tare && tare <= to;
  });
  // The table's bands are in whole tonnes, with gaps between them.
  if (!band) throw new RuleInputError("wrong-type", "car.tare", { expected: "int" });
  return band;
}

const NORMS: Record<ReadingId, [Bound, string | ((where: Circumstances) => string)]> = {
  chargingHead: ["range", "charging.passenger"],
  chargingTail: ["range", "charging.passenger"],
  feed: ["least", "act.feed.time"],
  locomotivePipe: ["least", "act.locomotive-pipe.time"],
  equalising: ["least", "act.equalising.time"],
  overcharge: ["range", "act.overcharge.time"],
  creep: ["most", "act.creep.rise"],
  interlockFlow: ["range", "act.flow.interlock-time"],
  valveFlow: ["range", "act.flow.valve-time"],
  trainPipe: ["least", "tightness.time"],
  stroke: ["range", ({ season }) => `piston.${season}`],
  driveGap: [
    "range",
    ({ car: { drive, tare, blocks } }) =>
      drive === "lever" ? `rigging.lever.${blocks}` : `rigging.rod.${tareBand(tare)}.${blocks}`,
  ],
  screw: ["least", ({ place }) => (place === "departure" ? "rigging.screw.departure" : "rigging.screw.en-route")],
  release: [
    "most",
    ({ axles }) => (axles <= normValue("release.short-train-axles") ? "release.short-train" : "release.long-train"),
  ],
  eptOutput: ["least", "act.ept.output"],
  eptTail: ["least", "ept.tail-voltage"],
};

function normIdOf(id: ReadingId, where: Circumstances): string {
  const [, named] = NORMS[id];
  return typeof named === "string" ? named : named(where);
}

export const normOf = (id: ReadingId, where: Circumstances): Quantity => norm(normIdOf(id, where));

/** The volts that the ЭПТ's line may lose on each car, and over the whole consist. */
export function allowedLoss(cars: number): { perCar: number; total: number } {
  const short = cars <= normValue("act.ept.short-train-cars");
  const perCar = normValue(short ? "act.ept.short-train-drop" : "act.ept.long-train-drop");
  return { perCar, total: exact(perCar).mul(cars).valueOf() };
}

export function eptOutputOf({ readings: { eptOutput } }: ControlAct): number {
  if (eptOutput === undefined) throw new RuleInputError("required", "readings.eptOutput");
  return eptOutput;
}

export function limitsOf(id: ReadingId, act: ControlAct): Limits {
  const [least, most] = normRange(normIdOf(id, act));
  if (id === "eptTail") {
    const afterLoss = exact(eptOutputOf(act)).sub(exact(allowedLoss(act.cars).total));
    return { least: Math.max(least, afterLoss.valueOf()) };
  }
  return { least: { least }, most: { most }, range: { least, most } }[NORMS[id][0]];
}

export function isWithin(value: number, { least = -Infinity, most = Infinity }: Limits): boolean {
  return least <= value && value <= most;
}
