import Fraction from "fraction.js";
import { sumExactly } from "@/lib/rules/exact";

/** Every item is worth the same. The sum is exact, so exactly the pass mark passes. */
export function markOf(itemScores: string[], passMark: number): { score: string; passed: boolean } {
  const score = sumExactly(itemScores.map((each) => new Fraction(each))).div(itemScores.length);
  return { score: score.toFraction(), passed: score.mul(100).gte(passMark) };
}

/** Rounded down, so that a failed mark never reads as the pass mark. */
export function percentOf(score: string): number {
  return new Fraction(score).mul(100).floor().valueOf();
}

export function pointsOf(score: string): number {
  return new Fraction(score).round(2).valueOf();
}
