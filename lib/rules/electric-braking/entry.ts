import { step, type Explained, type Step } from "../explained";
import { norm, normValue } from "../quantities/lookup";
import type { Amount } from "../quantities/quantity";
import type { BrakingSection } from "./section";

/** Let the head run onto the descent; slow down; make an automatic brake step; bunch the train or start gently. */
export const PREPARATIONS = ["wait", "slow", "step", "bunch"] as const;
export type Preparation = (typeof PREPARATIONS)[number];

function amountOf(id: string): Amount {
  const { value, unit } = norm(id);
  return { value, unit };
}

function forTheConsist({ train, gradient }: BrakingSection, tooFast: boolean): { needed?: Preparation; step: Step } {
  if (train === "passenger") return { step: step("electric.passengerEntry", {}, "electric/clauses:12") };
  const from = normValue("electric.steep-from");
  if (gradient < from) {
    const values = {
      gradient,
      from,
      cylinder: amountOf("electric.bunching-cylinder"),
      force: amountOf("electric.soft-entry-force"),
      time: amountOf("electric.soft-entry-time"),
    };
    return { needed: "bunch", step: step("electric.bunch", values, "electric/clauses:11.11") };
  }
  if (train === "empty" && !tooFast) return { step: step("electric.emptyEntry", { gradient }, "electric/clauses:12") };
  const values = { gradient, from, reduction: amountOf("electric.entry-reduction") };
  return { needed: "step", step: step("electric.step", values, "electric/clauses:11.10") };
}

/** What must be done on entering electric braking, where nothing forbids it. */
export function entryTo(section: BrakingSection): Explained<Preparation[]> {
  const { train, brake, gradient, onDescent, speed, settledSpeed } = section;
  const least = normValue("electric.head-on-descent");
  const wait = onDescent < least;
  const steps = [step("electric.head", { onDescent, least, wait: String(wait) }, "electric/clauses:11.2")];

  // Regeneration needs a lower speed in any train. Otherwise speed only decides who is excused the automatic brakes.
  const regenerative = brake === "regenerative";
  const slow = regenerative ? speed >= settledSpeed : train !== "loaded" && speed > settledSpeed;
  if (regenerative || train !== "loaded") {
    const values = { speed, settledSpeed, slow: String(slow) };
    steps.push(step("electric.speed", values, regenerative ? "electric/clauses:11.3" : "electric/clauses:12"));
  }

  const consist = forTheConsist(section, slow);
  const needed = [wait && "wait", slow && "slow", consist.needed];
  const underBothClauses =
    gradient >= normValue("electric.steep-from") && gradient < normValue("electric.bunching-under");
  return {
    result: PREPARATIONS.filter((preparation) => needed.includes(preparation)),
    steps: [...steps, consist.step],
    disputes: train !== "passenger" && underBothClauses ? ["electric-entry-gradient"] : [],
  };
}
