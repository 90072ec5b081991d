import type { CertificateResult } from "@/lib/rules/certificate";
import { exact, perHundredTonnes, sumExactly } from "@/lib/rules/exact";
import { ifPlausible, markFigure, earns, share } from "../../scoring";
import type { Answer, Mark } from "../../task";
import type { Marking } from "../exercise";
import { NONE, ticksIn } from "../worksheet";
import { axlesOfRows } from "./blanks";
import { axlesField, forceField } from "./form";

export type Figures = Record<string, number | undefined>;

/** Two cars' worth of axles: a miscount this small is a slip even in a short row. */
const MISCOUNT = 8;

/**
 * Marks the blanks that every certificate has: against the truth first, and then against what the learner's own earlier
 * figures lead to.
 */
export function markCalculation(
  truth: CertificateResult,
  rows: number[],
  given: Figures,
  ownNorm = truth.norm,
): Record<string, Mark> {
  const ownWeight = ifPlausible(given.weight, truth.weight);
  const braked = axlesOfRows(truth.rows);
  const columnSum = (field: (row: number) => string): number =>
    sumExactly(rows.map((row) => exact(given[field(row)] ?? 0))).valueOf();
  return {
    ...markRows(truth, rows, given),
    weight: markFigure(given.weight, truth.weight),
    axles: markFigure(given.axles, truth.axles),
    requiredForce: markFigure(
      given.requiredForce,
      truth.requiredForce,
      ownWeight && perHundredTonnes(exact(ownWeight), ownNorm).whole,
    ),
    // The example calls this the sum of the train's axles, so counting the cut-out ones here is no slip.
    totalAxles: markFigure(
      given.totalAxles,
      braked,
      truth.axles,
      ifPlausible(given.axles, truth.axles),
      ifPlausible(columnSum(axlesField), braked),
    ),
    totalForce: markFigure(given.totalForce, truth.actualForce, ifPlausible(columnSum(forceField), truth.actualForce)),
  };
}

/** A figure in a row that should stay empty costs a mark, but adds none to be earned. */
export function scored(marks: Record<string, Mark>, key: Answer): Marking {
  const asked = Object.keys(key).length;
  const lost = Object.values(marks).filter((mark) => !earns(mark)).length;
  return { marks, score: share(asked - lost, asked) };
}

export const ticked = (values: readonly string[]): string => values.join(",") || NONE;

/** The verdict under the form is right only as a whole. `own` is the one that the learner's figures lead to. */
export function markVerdict(entry: string | undefined, expected: string[], own: string[]): Mark {
  const ticks = ticksIn(entry).sort().join(",");
  if (!ticks) return "blank";
  if (ticks === ticked(expected.toSorted())) return "right";
  return ticks === ticked(own.toSorted()) ? "carried" : "wrong";
}

/** Whether the train falls short by the learner's own two figures. The truth stands in for a wild or missing one. */
export function fallsShort(given: Figures, key: Answer, present: string, required: string): boolean {
  const own = (field: string): number => ifPlausible(given[field], Number(key[field])) ?? Number(key[field]);
  return own(present) < own(required);
}

function markRows(truth: CertificateResult, formRows: number[], given: Figures): Record<string, Mark> {
  const rows = formRows.map((row) => ({
    row,
    expected: truth.rows.find(({ forcePerAxle }) => forcePerAxle === row)?.axles ?? 0,
    own: given[axlesField(row)] ?? 0,
  }));
  // Axles put in the wrong row spoil two rows with one slip, so only the row that they left is charged.
  const differing = rows.filter(({ own, expected }) => own !== expected);
  const allPlaced = differing.reduce((net, { own, expected }) => net + own - expected, 0) === 0;
  const moved = allPlaced && differing.length === 2 && differing.every(({ own }) => own >= 0);

  const marks: Record<string, Mark> = {};
  for (const { row, expected, own } of rows) {
    const [axles, force] = [given[axlesField(row)], given[forceField(row)]];
    const onlyRowMissed = own === 0 && expected > 0 && differing.length === 1 && truth.rows.length > 1;
    const plausible =
      moved || onlyRowMissed || (own > 0 && Math.abs(own - expected) <= Math.max(MISCOUNT, expected / 2));
    const ownForce = plausible ? exact(own).mul(exact(row)).valueOf() : undefined;

    if (expected > 0 || own !== 0) {
      // A row whose axles are written elsewhere is answered, though it is empty.
      marks[axlesField(row)] = moved && own > expected ? "carried" : markFigure(allPlaced ? own : axles, expected);
    }
    if (expected > 0 || force) {
      marks[forceField(row)] = ownForce === 0 && !force ? "carried" : markFigure(force, expected * row, ownForce);
    }
  }
  return marks;
}
