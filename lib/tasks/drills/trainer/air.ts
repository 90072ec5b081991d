import { isBraking, isLap, isReleasing, type Controls, type Gauges } from "@/lib/rules/test-procedure/record";
import { CYLINDER, DISTRIBUTOR, EQUALISING, inKgf, MAIN, parts, PIPE, TAIL_COCK, ticks } from "./rates";
import type { TrainerVariant } from "./train";

/** The state of the brake system. Pressures are in parts, times in ticks. */
export interface Air {
  equalising: number;
  pipe: number;
  main: number;
  pumping: boolean;
  /** The pipe pressure that the distributors measure a fall from. */
  reference: number;
  /** The lowest that the pipe has been since the automatic brakes applied. Absent while they are released. */
  lowest?: number;
  airCylinder: number;
  eptCylinder: number;
  /** How long the cars' blocks will still be on. */
  releasing: number;
  cockOpenFor: number;
  /** The pipe behind a closed cock has been emptied, which leaves those cars braked. */
  rearEmptied: boolean;
  serviceApplied: boolean;
  pipeLamp: boolean;
}

export function chargedAir({ charging }: TrainerVariant): Air {
  const pressure = parts(charging);
  return {
    equalising: pressure,
    pipe: pressure,
    reference: pressure,
    main: MAIN.high,
    pumping: false,
    airCylinder: 0,
    eptCylinder: 0,
    releasing: 0,
    cockOpenFor: 0,
    rearEmptied: false,
    serviceApplied: false,
    pipeLamp: false,
  };
}

const toward = (from: number, to: number, rise: number, fall: number): number =>
  from < to ? Math.min(to, from + rise) : Math.max(to, from - fall);

function nextEqualising({ equalising, pipe }: Air, { valve, ept }: Controls, train: TrainerVariant): number {
  const charging = parts(train.charging);
  switch (valve) {
    case "I":
      return Math.min(charging + EQUALISING.mostOvercharge, equalising + EQUALISING.rise);
    case "II":
      return toward(equalising, charging, EQUALISING.rise, EQUALISING.overchargeFall);
    case "III":
      return Math.min(equalising, pipe);
    case "IV":
      return equalising;
    case "VE":
      return equalising - (ept ? 0 : EQUALISING.slow);
    case "V":
      return equalising - EQUALISING.service;
    case "VI":
      return equalising - EQUALISING.emergency;
  }
}

function nextPipe({ pipe, equalising, cockOpenFor }: Air, controls: Controls, train: TrainerVariant): number {
  const { valve, feed, tailCock } = controls;
  const freight = train.procedure === "freight";
  const { rise, fall } = freight ? PIPE.freight : PIPE.passenger;
  if (feed && valve === "VI") return pipe - EQUALISING.emergency;
  if (tailCock && train.fault !== "closedCock") {
    if (!freight && cockOpenFor === TAIL_COCK.acceleratorsAfter) return pipe - TAIL_COCK.acceleratorDrop;
    if (freight && cockOpenFor > TAIL_COCK.freightFallAfter)
      return toward(pipe, equalising - TAIL_COCK.freightDrop, 0, TAIL_COCK.freightFall);
    return feed ? toward(pipe, equalising, 0, fall) : pipe;
  }
  if (!feed || (valve === "III" && pipe <= equalising)) return pipe - train.leak;
  return toward(pipe, equalising, valve === "I" ? rise * PIPE.inRelease : rise, fall);
}

function moveDistributors(air: Air, { valve }: Controls, train: TrainerVariant): void {
  air.releasing = Math.max(0, air.releasing - 1);
  if (air.lowest === undefined) {
    if (air.reference - air.pipe >= DISTRIBUTOR.applies) air.lowest = air.pipe;
    else air.reference = toward(air.reference, air.pipe, Infinity, DISTRIBUTOR.ignores);
  } else if (air.pipe - air.lowest >= DISTRIBUTOR.releases) {
    air.lowest = undefined;
    air.reference = air.pipe;
    air.releasing = ticks(train.release);
  } else air.lowest = Math.min(air.lowest, air.pipe);
  if (air.lowest !== undefined && air.cockOpenFor === 0 && !isReleasing(valve)) air.serviceApplied = true;
}

function moveCylinder(air: Air, { valve, ept }: Controls): void {
  const reduction = air.lowest === undefined ? 0 : air.reference - air.lowest;
  const byAir = Math.min(CYLINDER.most, Math.round(reduction * DISTRIBUTOR.gain));
  air.airCylinder = toward(air.airCylinder, byAir, CYLINDER.fill, CYLINDER.vent);
  if (ept && isLap(valve)) return;
  air.eptCylinder = toward(air.eptCylinder, ept && isBraking(valve) ? CYLINDER.most : 0, CYLINDER.fill, CYLINDER.vent);
}

function moveMain(air: Air, charging: boolean, { draw }: TrainerVariant): void {
  air.pumping = air.pumping ? air.main < MAIN.high : air.main <= MAIN.low;
  const drawn = (air.lowest === undefined ? draw.running : draw.braked) + (charging ? MAIN.charging : 0);
  air.main = air.pumping ? Math.min(MAIN.high, air.main + MAIN.pump) : air.main - drawn;
}

/** Moves the system on by one tick. */
export function flow(air: Air, controls: Controls, train: TrainerVariant): void {
  const before = air.pipe;
  air.cockOpenFor = controls.tailCock ? air.cockOpenFor + 1 : 0;
  air.equalising = Math.max(0, nextEqualising(air, controls, train));
  air.pipe = Math.max(0, nextPipe(air, controls, train));
  moveDistributors(air, controls, train);
  moveCylinder(air, controls);
  const blocked = train.fault === "closedCock";
  if (blocked && air.cockOpenFor >= TAIL_COCK.acceleratorsAfter) air.rearEmptied = true;
  if (train.procedure !== "freight") return;
  moveMain(air, air.pipe > before || (controls.tailCock && !blocked), train);
  if (air.cockOpenFor === TAIL_COCK.lampAfter && !blocked) air.pipeLamp = true;
  else if (isBraking(controls.valve)) air.pipeLamp = false;
}

export const cylinderOf = (air: Air): number => Math.max(air.airCylinder, air.eptCylinder);

export function voltageOf({ ept, valve }: Controls, { volts }: TrainerVariant): number {
  if (!ept) return 0;
  return isReleasing(valve) ? volts.running : volts.braking;
}

export function gaugesOf(air: Air, controls: Controls, train: TrainerVariant): Gauges {
  return {
    equalising: inKgf(air.equalising),
    pipe: inKgf(air.pipe),
    cylinder: inKgf(cylinderOf(air)),
    voltage: voltageOf(controls, train),
  };
}

export function isCarBraked(car: number, air: Air, { ept, valve }: Controls, train: TrainerVariant): boolean {
  if (air.eptCylinder > 0) return true;
  if (train.fault === "closedCock" && car >= train.car) return air.rearEmptied;
  const sticks = train.rectifier ? ept && isLap(valve) : air.serviceApplied;
  if (train.fault === "stuck" && car === train.car && sticks) return true;
  return air.lowest !== undefined || air.releasing > 0;
}
