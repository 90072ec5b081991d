import Fraction from "fraction.js";
import { step, type Step } from "../explained";
import { normValue } from "../quantities/lookup";
import type { Source } from "../sources";
import type { BrakingSection } from "./section";

export const BANS = ["fault", "light", "long", "points", "curve", "voltage", "signal"] as const;
export type Ban = (typeof BANS)[number];

/** One circumstance held against the clause that could forbid the brake. */
export interface Finding {
  ban: Ban;
  applies: boolean;
  step: Step;
}

const FRONT_SHARES = { light: new Fraction(2, 3), long: new Fraction(1, 2) };

/** The last place in the part of the consist that a ban covers. A wagon that is partly in it is in it. */
export const frontEnd = (ban: "light" | "long", wagons: number): number =>
  FRONT_SHARES[ban].mul(wagons).ceil().valueOf();

function found(ban: Ban, applies: boolean, key: string, values: Step["values"], clause: string): Finding {
  const source: Source = `electric/clauses:${clause}`;
  return { ban, applies, step: step(`electric.${key}`, { ...values, banned: String(applies) }, source) };
}

function inConsist({ train, wagons, noted }: BrakingSection): Finding[] {
  const least = normValue("electric.light-axle-load");
  const placed = (ban: "light" | "long", position: number, clause: string, values: Step["values"]): Finding => {
    const last = frontEnd(ban, wagons);
    return found(ban, position <= last, ban, { ...values, position, wagons, last }, clause);
  };
  const findings = train === "empty" ? [found("light", false, "emptyTrain", {}, "14.1")] : [];
  for (const { position, build, load } of noted) {
    if (train === "loaded" && load < least) findings.push(placed("light", position, "14.1", { load, least }));
    else if (train === "loaded" && build === "ordinary")
      findings.push(found("light", false, "heavyEnough", { position, load, least }, "14.1"));
    if (build !== "ordinary") findings.push(placed("long", position, "14.3", { build }));
  }
  return findings;
}

function onTrack({ train, brake, route, radius, acVoltage, toSignal }: BrakingSection): Finding[] {
  const findings: Finding[] = [];
  if (route) {
    const passage = train === "passenger" ? train : route;
    findings.push(found("points", passage === "diverging", "points", { passage }, "14.2"));
  }
  if (radius !== undefined) {
    const limit = normValue("electric.curve-radius");
    findings.push(found("curve", radius <= limit, "curve", { radius, limit }, "14.4"));
  }
  if (acVoltage !== undefined) {
    const limit = normValue("electric.ac-low");
    const applies = brake === "regenerative" && acVoltage <= limit;
    findings.push(found("voltage", applies, "voltage", { brake, voltage: acVoltage, limit }, "11.9"));
  }
  if (toSignal !== undefined) {
    const limit = normValue("electric.signal-distance");
    findings.push(found("signal", toSignal < limit, "signal", { distance: toSignal, limit }, "17"));
  }
  return findings;
}

export function findingsOn(section: BrakingSection): Finding[] {
  const logged = section.fault ? [found("fault", section.fault === "open", "fault", {}, "7.3")] : [];
  return [...logged, ...inConsist(section), ...onTrack(section)];
}
