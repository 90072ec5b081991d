import type { Norms } from "../base";
import type { Blocks, Mode, PassengerCarKind, WagonKind } from "../base/cars";
import { exact, type Exact } from "../exact";
import { step, type DisputeId, type Step } from "../explained";
import { RuleInputError } from "../input-error";
import type { Source } from "../sources";

export type CarGroup = { count: number; brakeOff?: boolean } & (
  | { kind: PassengerCarKind; tare: number }
  | { kind: "mail"; gross: number; loaded: boolean }
  | { kind: WagonKind; gross: number; blocks: Blocks; mode: Mode; axles?: number }
  | { kind: "other"; gross: number; axles: number; forcePerAxle: number }
);

/** What a group of like cars adds to the certificate. */
export interface Contribution {
  weight: Exact;
  axles: number;
  /** As counted in a passenger train. */
  handBrakeAxles: number;
  /** null when the brakes are cut out. */
  forcePerAxle: number | null;
  weightStep: Step;
  forceStep: Step;
  weightDispute?: DisputeId;
}

export function contributionOf(group: CarGroup, field: string, norms: Norms): Contribution {
  const { cars } = norms;
  const { count, kind } = group;
  const axlesEach = ("axles" in group ? group.axles : undefined) ?? cars.axles.value;
  const axles = count * axlesEach;
  const handBrakesEach =
    kind === "mail" ? cars.mailHandBrakeAxles.value : Math.min(axlesEach, cars.handBrakeAxles.value);

  const braking = group.brakeOff ? null : brakingOf(group, field, norms);
  const forceStep = braking
    ? step(braking.key, { count, axles, forcePerAxle: braking.force, ...braking.values }, braking.source)
    : step("certificate.brakeOff", { count, axles }, "order/app-1:11");
  const common = { axles, handBrakeAxles: count * handBrakesEach, forcePerAxle: braking?.force ?? null, forceStep };

  if ("tare" in group) {
    const load = cars.load[group.kind];
    const weight = exact(group.tare).add(exact(load.value)).mul(count);
    const values = {
      kind: kind.replaceAll("-", "_"),
      count,
      tare: group.tare,
      load: load.value,
      weight: weight.valueOf(),
    };
    return {
      ...common,
      weight,
      weightStep: step("certificate.carWeight", values, load.source),
      weightDispute: load.dispute,
    };
  }
  const weight = exact(group.gross).mul(count);
  const values = { count, gross: group.gross, weight: weight.valueOf() };
  return { ...common, weight, weightStep: step("certificate.wagonWeight", values, "lecture/train-weight") };
}

interface Braking {
  force: number;
  key: string;
  values?: Step["values"];
  source: Source;
}

function brakingOf(group: CarGroup, field: string, { cars, wagonForces }: Norms): Braking {
  if ("tare" in group) {
    const { value: bands, source } = cars.tareBands;
    const band = bands.findLast(({ from }) => group.tare >= from);
    if (!band) {
      const lightest = Math.min(...bands.map(({ from }) => from));
      throw new RuleInputError("tare-below-table", `${field}.tare`, { lightest });
    }
    return { force: band.force, key: "certificate.carForce", values: { tare: group.tare }, source };
  }
  if (group.kind === "mail") {
    const state = group.loaded ? "loaded" : "empty";
    const { value, source } = cars.mailForce;
    return { force: value[state], key: "certificate.mailForce", values: { state }, source };
  }
  if (group.kind === "other") {
    return { force: group.forcePerAxle, key: "certificate.givenForce", source: "example/fields:10" };
  }
  const modes = wagonForces[group.kind][group.blocks];
  const force = modes[group.mode];
  if (force === null) throw new RuleInputError("mode-not-used", `${field}.mode`);
  const values = { blocks: group.blocks.replace("-", "_"), mode: group.mode };
  return { force, key: "certificate.wagonForce", values, source: modes.source };
}
