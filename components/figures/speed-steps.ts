import type { CategoryId } from "@/lib/rules/base/categories";
import { permittedSpeed, type Verdict } from "@/lib/rules/speed";
import { range } from "./parts/geometry";
import { normValue } from "@/lib/rules/quantities/lookup";

/** A stretch of force per 100 t, up to but not including `to`, over which the answer does not change. */
export interface SpeedStep {
  from: number;
  to: number;
  speed: number | null;
  verdict: Verdict;
}

/** A started tonne counts whole, so the answer can change only at whole tonnes. */
export function speedSteps(category: CategoryId, gradient: number, from: number, to: number): SpeedStep[] {
  const weight = normValue("basis.weight");
  const steps: SpeedStep[] = [];
  for (const force of range(from, to - 1)) {
    const { speed, verdict } = permittedSpeed({ category, gradient, weight, force }).result;
    const last = steps.at(-1);
    if (last?.speed === speed && last.verdict === verdict) last.to = force + 1;
    else steps.push({ from: force, to: force + 1, speed, verdict });
  }
  return steps;
}
