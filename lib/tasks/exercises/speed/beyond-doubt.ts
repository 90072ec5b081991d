import { baseNorms } from "@/lib/rules/base";
import { exact } from "@/lib/rules/exact";
import type { Explained } from "@/lib/rules/explained";
import { permittedSpeed, type SpeedInput, type SpeedResult } from "@/lib/rules/speed";
import { minimumRowOf } from "@/lib/rules/speed/reduced-speed";
import { runOf, runWithForce, type SpeedVariant } from "./variant";

const { categories, gradients, shortRunning } = baseNorms;

/** The train could be run faster by calling it a slower category, whose norm is easier to meet. */
function gainsAsSlower(run: SpeedInput, speed: number): boolean {
  const category = shortRunning[run.category].slower;
  if (!category) return false;
  const slower = { ...run, category };
  return (permittedSpeed(slower).result.speed ?? 0) > speed || gainsAsSlower(slower, speed);
}

/** Table III.2 gives more than this speed to a train with less force. */
function underTable({ category, gradient }: SpeedVariant, speed: number): boolean {
  const tabled = minimumRowOf(category, baseNorms).speed;
  if (gradient > gradients.moderate.value) return speed < (tabled.steep ?? 0);
  return speed < (gradient <= gradients.gentle.value ? tabled.gentle : tabled.moderate);
}

/** The learner writes force per 100 t to one decimal place and goes on from there; that must not change the outcome. */
function survivesRounding(train: SpeedVariant, truth: SpeedResult): boolean {
  const written = exact(train.force).mul(100).div(train.weight).round(1).valueOf();
  const { result, disputes } = permittedSpeed(runWithForce(train, written));
  return result.speed === truth.speed && result.verdict === truth.verdict && disputes.length === 0;
}

/** Whether every reading of the documents gives this train the same answer. */
export function isBeyondDoubt(train: SpeedVariant, { result, steps, disputes }: Explained<SpeedResult>): boolean {
  const { verdict, speed, forcePerHundred } = result;
  // Holding an exceptional run to the speed at the minimum force is the course's own caution.
  if (disputes.length > 0 || steps.some(({ key }) => key === "speed.ownMinimum")) return false;
  const short = forcePerHundred < categories[train.category].norm;
  // The note to Table III.1 does not say that a green aspect needs the full norm.
  if (train.greenAspect && short && verdict === "reduced") return false;
  if (verdict === "reduced" && speed !== null) {
    if (gainsAsSlower(runOf(train), speed) || (short && underTable(train, speed))) return false;
  }
  return survivesRounding(train, result);
}
