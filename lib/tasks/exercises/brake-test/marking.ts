import Fraction from "fraction.js";
import { brakeTestDue, workOf, type TestWork } from "@/lib/rules/brake-test";
import { BRAKE_TESTS } from "@/lib/rules/brake-test/situation";
import { tightnessChange } from "@/lib/rules/brake-test/test-due";
import { normValue } from "@/lib/rules/quantities/lookup";
import { figuresIn } from "../../number-entry";
import { earns, ifPlausible, shareOfMarks } from "../../scoring";
import type { Answer, Mark } from "../../task";
import type { Marking } from "../exercise";
import type { BrakeTestVariant } from "./draw";

/** What the test that the learner chose would involve. A passenger train has no technological test to follow from. */
function ownWork(variant: BrakeTestVariant, answer: Answer): TestWork | undefined {
  const test = BRAKE_TESTS.find((name) => name === answer.test);
  if (!test || test === "none" || (test === "technological" && variant.train !== "freight")) return undefined;
  return workOf(test, variant).result;
}

/** The test is half the item, and the other fields share the rest. */
export function markBrakeTest(variant: BrakeTestVariant, answer: Answer, plain: Record<string, Mark>): Marking {
  const marks = { ...plain };
  const carry = (name: string, follows: boolean | undefined): void => {
    if (follows && marks[name] === "wrong") marks[name] = "carried";
  };
  const { cars, change } = figuresIn(answer, { cars: "count", change: "percent" });

  if (variant.occasion.event === "technological" && change !== undefined) {
    const truth = tightnessChange(variant.occasion).valueOf();
    if (Math.abs(change) === truth) marks.change = "right";
    const own = ifPlausible(Math.abs(change), truth);
    const limit = normValue("local-test.tightness-change");
    carry("test", own !== undefined && answer.test === (own > limit ? "short" : "technological"));
  }
  // Where no test is due, describing a needless one earns nothing.
  const work = brakeTestDue(variant).result.work && ownWork(variant, answer);
  carry(
    "who",
    work?.testers.some((tester) => tester === answer.who),
  );
  carry("cars", work && work.cars === cars);
  carry("pipe", work && work.pipe === answer.pipe);

  const { test = "blank", ...rest } = marks;
  return {
    marks,
    score: new Fraction(shareOfMarks(rest))
      .add(earns(test) ? 1 : 0)
      .div(2)
      .toFraction(),
  };
}
