import Fraction from "fraction.js";
import type { Mark } from "./task";

export function share(earned: number, of: number): string {
  return new Fraction(Math.max(0, earned), of).toFraction();
}

export function earns(mark: Mark): boolean {
  return mark === "right" || mark === "carried";
}

export function shareOfMarks(marks: Record<string, Mark>): string {
  const all = Object.values(marks);
  return share(all.filter(earns).length, all.length);
}

export function markText(given: string | undefined, expected: string): Mark {
  if (!given) return "blank";
  return given === expected ? "right" : "wrong";
}

/** `followsOn` are the figures that the learner's own earlier entries lead to. */
export function markFigure(given: number | undefined, expected: number, ...followsOn: (number | undefined)[]): Mark {
  if (given === undefined) return "blank";
  if (given === expected) return "right";
  return followsOn.includes(given) ? "carried" : "wrong";
}

/** A slip lands near the truth. A zero or a wild figure is no slip, and nothing that follows from it earns a mark. */
export function ifPlausible(given: number | undefined, truth: number): number | undefined {
  return given !== undefined && given >= truth / 2 && given <= truth * 1.5 ? given : undefined;
}
