import { phrasesOf, type Said } from "@/lib/language/phrase";
import { baseNorms } from "@/lib/rules/base";
import { brakeCertificate, type CertificateInput, type CertificateResult } from "@/lib/rules/certificate";
import { findLocomotive, type Locomotive } from "@/lib/rules/certificate/locomotive";
import type { Amount } from "@/lib/rules/quantities/quantity";
import type { PassengerGroup } from "../passenger-train";
import type { Exhibit } from "../worksheet";

export type TrainGroup = (PassengerGroup | { kind: "mail"; count: number; gross: number; loaded: boolean }) & {
  brakeOff?: boolean;
};

/** A passenger train, head first. */
export interface Train {
  trainNumber: number;
  locomotive: string;
  cars: TrainGroup[];
}

type DrawnGroup = Extract<Exhibit, { type: "consist" }>["groups"][number];

const say = phrasesOf("exercises.certificate");
const CATEGORY = "passenger-120";
export const TOP_SPEED: Amount = { value: baseNorms.categories[CATEGORY].speed.moderate, unit: "kmh" };

export const inputOf = ({ locomotive, cars }: Train): CertificateInput => ({ category: CATEGORY, locomotive, cars });
export const worked = (train: Train): CertificateResult => brakeCertificate(inputOf(train)).result;
export const locomotiveOf = (series: string): Locomotive => findLocomotive(series, baseNorms.locomotives);

export function drawnLocomotive(name: string): DrawnGroup {
  const { series, traction, weight, axles, handBrakeAxles, forcePerAxle } = locomotiveOf(name);
  const detail = say("locomotive", {
    weight: { value: weight, unit: "t" },
    axles,
    handBrakeAxles,
    force: { value: forcePerAxle, unit: "tf" },
  });
  return { shape: traction, count: 1, name: series, detail };
}

export function drawnCars(
  shape: "car" | "wagon",
  { count, brakeOff }: { count: number; brakeOff?: boolean },
  name: Said,
  detail: Said,
): DrawnGroup {
  return brakeOff
    ? { shape, count, name, cutOut: true, detail: say("cutOut", { detail }) }
    : { shape, count, name, detail };
}

function drawnGroup(group: TrainGroup): DrawnGroup {
  const { count } = group;
  if (group.kind === "mail") {
    const name = { key: `tables.cars.mail.${group.loaded ? "loaded" : "empty"}` };
    return drawnCars("car", group, name, say("mail", { count, gross: { value: group.gross, unit: "t" } }));
  }
  const name = { key: `tables.carKinds.${group.kind}` };
  return drawnCars("car", group, name, say("cars", { count, tare: { value: group.tare, unit: "t" } }));
}

export function consistOf({ locomotive, cars }: Train): Exhibit {
  return { type: "consist", groups: [drawnLocomotive(locomotive), ...cars.map(drawnGroup)] };
}
