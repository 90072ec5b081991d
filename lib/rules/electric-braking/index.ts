import { step, type Explained } from "../explained";
import { BANS, findingsOn, type Ban } from "./bans";
import { entryTo, type Preparation } from "./entry";
import type { BrakingSection } from "./section";

export interface ElectricBrakingResult {
  /** `signal` forbids the electric brake alone, and leaves combined braking. */
  bans: Ban[];
  /** Nothing under a ban. */
  entry: Preparation[] | null;
}

/** Whether the draft instruction lets a section be run on the electric brake, and how to enter it. */
export function electricBraking(section: BrakingSection): Explained<ElectricBrakingResult> {
  const findings = findingsOn(section);
  const steps = findings.map((finding) => finding.step);
  const applying = findings.filter(({ applies }) => applies);
  const bans = BANS.filter((ban) => applying.some((finding) => finding.ban === ban));
  const [first] = applying;
  if (first) {
    // The signal is looked at last, so it comes first only when nothing else forbids the brake.
    steps.push(step("electric.banned", { ban: first.ban }, first.step.source));
    return { result: { bans, entry: null }, steps, disputes: [] };
  }
  const entry = entryTo(section);
  steps.push(step("electric.allowed", {}, "electric/clauses:14"), ...entry.steps);
  return { result: { bans, entry: entry.result }, steps, disputes: entry.disputes };
}
