import type { CategoryId } from "../base/categories";
import { normsFor, type OverlayId } from "../edition";
import { exact } from "../exact";
import { step, type DisputeId, type Explained } from "../explained";
import { judge, type Run, type Verdict } from "./judge";

export { VERDICTS, type Verdict } from "./judge";

export interface SpeedInput {
  category: CategoryId;
  weight: number;
  force: number;
  gradient: number;
  greenAspect?: boolean;
  eptFailed?: boolean;
  compositeShare?: number;
  /** Where the train stands. Only an overlay can make the open line differ from a station. */
  from?: "station" | "open-line";
  overlay?: OverlayId;
}

export interface SpeedResult {
  norm: number;
  speed: number | null;
  verdict: Verdict;
  /** тс per 100 t, cut (never rounded up) to two places. */
  forcePerHundred: number;
}

const REVERSIBLE: readonly DisputeId[] = ["exactly-six", "passenger-rate", "started-tonne", "half-composite"];

/** How fast a train may run with the brake force that it has, and whether it may depart at all. */
export function permittedSpeed(input: SpeedInput): Explained<SpeedResult> {
  const norms = normsFor(input.overlay);
  const run: Run = {
    category: input.category,
    weight: input.weight,
    force: exact(input.force).mul(100).div(exact(input.weight)),
    gradient: input.gradient,
    greenAspect: input.greenAspect ?? false,
    eptFailed: input.eptFailed ?? false,
    compositeShare: input.compositeShare ?? 0,
    offOpenLine: input.from === "open-line",
  };
  const { verdict, speed, steps, disputes } = judge(run, norms);
  const deciding = REVERSIBLE.filter((reversed) => {
    const other = judge({ ...run, reversed }, norms);
    return other.speed !== speed || other.verdict !== verdict;
  });

  const forcePerHundred = run.force.floor(2).valueOf();
  const sign = run.force.equals(run.force.floor(2)) ? "=" : "≈";
  const ratio = { force: input.force, weight: input.weight, sign, forcePerHundred };
  return {
    result: { norm: norms.categories[input.category].norm, speed, verdict, forcePerHundred },
    steps: [step("speed.perHundred", ratio, "lecture/brake-force"), ...steps],
    disputes: [...new Set([...deciding, ...disputes])],
  };
}
