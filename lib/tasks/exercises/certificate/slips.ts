import { baseNorms } from "@/lib/rules/base";
import { brakeCertificate, type CertificateResult } from "@/lib/rules/certificate";
import type { PassengerGroup } from "../passenger-train";
import { inputOf, worked, type Train } from "./train";

const { load, tareBands } = baseNorms.cars;
/** t at which one band of force gives way to the next. */
export const BAND_EDGES = tareBands.value.slice(1).map(({ from }) => from);

function withTares(train: Train, tareOf: (group: PassengerGroup) => number): CertificateResult {
  const cars = train.cars.map((group) => (group.kind === "mail" ? group : { ...group, tare: tareOf(group) }));
  return worked({ ...train, cars });
}

// The calculation with one thing wrong. A learner may do it so, and so may the inspector whose work is checked.

export const withoutLocomotive = (train: Train): CertificateResult =>
  brakeCertificate({ ...inputOf(train), locomotive: undefined }).result;

export const weightWithoutLoad = (train: Train): number =>
  train.cars.reduce(
    (weight, { kind, count }) => weight - (kind === "mail" ? 0 : count * load[kind].value),
    worked(train).weight,
  );

export const bandedByGross = (train: Train): CertificateResult =>
  withTares(train, ({ kind, tare }) => tare + load[kind].value);

export const edgesBandedLow = (train: Train): CertificateResult =>
  withTares(train, ({ tare }) => (BAND_EDGES.includes(tare) ? tare - 1 : tare));

export const allCutIn = <Group>(cars: Group[]): Group[] => cars.map((group) => ({ ...group, brakeOff: false }));
