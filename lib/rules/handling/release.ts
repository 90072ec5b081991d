import { exact } from "../exact";
import { step, type Explained, type Step } from "../explained";
import { normValue } from "../quantities/lookup";

/** The applications after which a freight train is released only at a stand. */
export const BRAKINGS_TO_A_STAND = ["full", "deepSteps", "emergency", "autostop", "sautAtOnce", "drift"] as const;
export const ORDINARY_BRAKINGS = ["step", "lightSteps", "sautWaited"] as const;
export type Braking = (typeof BRAKINGS_TO_A_STAND | typeof ORDINARY_BRAKINGS)[number];

export interface ReleaseInput {
  axles: number;
  season: "summer" | "winter";
  temperature: number;
  braking: Braking;
  speed: number;
  /** How much more speed the train loses once the handle is in position I. */
  furtherLoss: number;
}

export interface ReleaseResult {
  /** After an ordinary application. */
  leastSpeed: number;
  /** Seconds in lap after a step. */
  lap: number;
  decision: "release" | "tooSlow" | "standFirst";
}

const SPEEDS = "order/app-3-II:2";
const BANS = "order/app-3-II:3";

function leastSpeedOf({ axles, season, temperature }: ReleaseInput): Explained<number> {
  const from = normValue(`freight-handling.${season}.middle-from`);
  const to = normValue(`freight-handling.${season}.middle-to`);
  const band = axles > to ? "long" : axles >= from ? "middle" : "short";
  const speed = normValue(`freight-handling.release-speed.${band}`);
  const steps = [step("handling.band", { season, axles, band, from, to, speed }, SPEEDS)];

  const frost = normValue("freight-handling.frost");
  const addition = temperature <= frost ? normValue("freight-handling.frost-addition") : 0;
  const least = speed + addition;
  if (addition) steps.push(step("handling.frost", { temperature, frost, speed, addition, least }, SPEEDS));
  else if (season === "winter") steps.push(step("handling.noFrost", { temperature, frost }, SPEEDS));
  return { result: least, steps, disputes: axles === from ? ["release-speed-bands"] : [] };
}

export function releaseDecision(
  { braking, speed, furtherLoss }: ReleaseInput,
  least: number,
): { decision: ReleaseResult["decision"]; steps: Step[] } {
  if (BRAKINGS_TO_A_STAND.some((banned) => banned === braking))
    return { decision: "standFirst", steps: [step("handling.standFirst", { braking }, BANS)] };
  const left = exact(speed).sub(exact(furtherLoss)).valueOf();
  const decision = left >= least ? "release" : "tooSlow";
  const verdict = step(`handling.${decision}`, { speed, furtherLoss, left, least }, SPEEDS);
  return { decision, steps: [step("handling.noBan", { braking }, BANS), verdict] };
}

/** Whether a freight train's brakes may be released on the move, on the Sverdlovsk Railway. */
export function releaseOnTheMove(train: ReleaseInput): Explained<ReleaseResult> {
  const least = leastSpeedOf(train);
  const limit = normValue("freight-handling.lap-axles");
  const length = train.axles > limit ? "long" : "short";
  const lap = normValue(`freight-handling.lap-${length}`);
  const { decision, steps } = releaseDecision(train, least.result);
  return {
    result: { leastSpeed: least.result, lap, decision },
    steps: [...least.steps, step("handling.lap", { length, limit, lap }, "order/app-3-II:4"), ...steps],
    disputes: least.disputes,
  };
}
