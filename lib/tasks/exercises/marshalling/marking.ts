import Fraction from "fraction.js";
import { PLACING_RULES } from "@/lib/rules/placing";
import { faultsByTheRules, type FindFaults } from "@/lib/rules/placing/fixes";
import type { Answer, Mark } from "../../task";
import type { Marking } from "../exercise";
import { ticksIn } from "../worksheet";
import { rightAnswers } from "./answers";
import type { MarshallingVariant } from "./draw";
import { misreadings } from "./mistakes";

const WHOLE = new Fraction(1);

/** One rule misread, or one overlooked. */
const SLIPS: FindFaults[] = [
  ...Object.values(misreadings),
  ...PLACING_RULES.map(
    (overlooked): FindFaults =>
      (wagons) =>
        faultsByTheRules(wagons).filter(({ rule }) => rule !== overlooked),
  ),
];

/** The overlap of the ticks with the nearest of the right entries. */
function overlap(entry: string | undefined, right: string[]): Fraction {
  const given = ticksIn(entry);
  return right
    .map(ticksIn)
    .map(
      (ticks) => new Fraction(given.filter((tick) => ticks.includes(tick)).length, new Set([...given, ...ticks]).size),
    )
    .reduce((best, share) => (share.gt(best) ? share : best));
}

export function markMarshalling(variant: MarshallingVariant, answer: Answer, plain: Record<string, Mark>): Marking {
  const right = rightAnswers(variant);
  const [rules, wagons] = [overlap(answer.broken, [right.broken]), overlap(answer.wagons, right.wagons)];
  const followsFrom = (slip: FindFaults): boolean => {
    const own = rightAnswers(variant, slip);
    return overlap(answer.broken, [own.broken]).equals(1) && overlap(answer.wagons, own.wagons).equals(1);
  };
  // Whoever passes a faulty train, or stops a sound one, has made no mere slip.
  const carried = rules.gt(0) && rules.lt(1) && SLIPS.some(followsFrom);

  const mark = wagons.equals(1) ? "right" : carried ? "carried" : undefined;
  return {
    marks: mark ? { ...plain, wagons: mark } : plain,
    score: rules
      .add(mark ? WHOLE : wagons)
      .div(2)
      .toFraction(),
  };
}
