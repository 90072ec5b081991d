import { baseNorms } from "@/lib/rules/base";
import { exact } from "@/lib/rules/exact";
import { permittedSpeed, type SpeedResult } from "@/lib/rules/speed";
import { figuresIn } from "../../number-entry";
import { ifPlausible } from "../../scoring";
import type { Answer, Mark } from "../../task";
import { isAsked, numberFieldsOf } from "../worksheet";
import { speedSheet } from "./sheet";
import { runOf, runWithForce, type SpeedVariant } from "./variant";

/** The verdicts lie so close together that a wider slip would let anyone pick a force to suit their guess. */
const WIDEST_SLIP = 0.1;

/** Cut or rounded at the first decimal place or finer; or whole tonnes, since a started tonne is lost anyway. */
function markForce(given: number | undefined, { force, weight }: SpeedVariant): Mark {
  if (given === undefined) return "blank";
  const truth = exact(force).mul(100).div(exact(weight));
  return truth.sub(exact(given)).abs().lt(exact(0.1)) || truth.floor().equals(exact(given)) ? "right" : "wrong";
}

/** What a slip in force per 100 t leads to, on either reading of a started tonne. */
function followingFrom(slip: number, train: SpeedVariant, truth: SpeedResult): SpeedResult[] {
  if (Math.abs(slip - truth.forcePerHundred) > truth.forcePerHundred * WIDEST_SLIP) return [];
  const { result, disputes } = permittedSpeed(runWithForce(train, slip));
  if (!disputes.includes("started-tonne")) return [result];
  return [result, permittedSpeed(runWithForce(train, Math.ceil(slip))).result];
}

/** The yellow-signal speed that goes with the learner's own top speed. */
function yellowAfter(speed: number | undefined, train: SpeedVariant): number | undefined {
  const top = permittedSpeed(runWithForce(train, baseNorms.categories[train.category].norm)).result.speed;
  return top && speed && speed <= top && train.yellowLimit ? train.yellowLimit - (top - speed) : undefined;
}

export function markSpeed(train: SpeedVariant, answer: Answer, plain: Record<string, Mark>): Record<string, Mark> {
  const sheet = speedSheet(train);
  const given = figuresIn(answer, numberFieldsOf(sheet));
  const truth = permittedSpeed(runOf(train)).result;
  const marks: Record<string, Mark> = { ...plain, forcePerHundred: markForce(given.forcePerHundred, train) };
  const carry = (field: string, follows: boolean): void => {
    if (follows && marks[field] === "wrong") marks[field] = "carried";
  };

  const slip = marks.forcePerHundred === "wrong" ? given.forcePerHundred : undefined;
  const ownSpeed = answer.verdict === "forbidden" ? null : given.speed;
  for (const own of slip === undefined ? [] : followingFrom(slip, train, truth)) {
    carry("verdict", answer.verdict === own.verdict);
    carry("speed", own.verdict !== "outside-norms" && ownSpeed === own.speed);
  }

  const yellow = sheet.fields.find(({ name }) => name === "yellowSpeed");
  if (!yellow) return marks;
  // Where either side has no such speed, the decision has already been paid for or charged.
  if (!isAsked(yellow, { verdict: truth.verdict }) || !isAsked(yellow, answer)) delete marks.yellowSpeed;
  carry("yellowSpeed", given.yellowSpeed === yellowAfter(ifPlausible(given.speed, truth.speed ?? 0), train));
  return marks;
}
