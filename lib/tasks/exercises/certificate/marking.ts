import type { CertificateResult } from "@/lib/rules/certificate";
import type { Locomotive } from "@/lib/rules/certificate/locomotive";
import { exact, perHundredTonnes, sumExactly } from "@/lib/rules/exact";
import { figuresIn } from "../../number-entry";
import { ifPlausible, markFigure, earns, share } from "../../scoring";
import type { Answer, Grade, Mark } from "../../task";
import { axlesField, CERTIFICATE_FIELDS, forceField, FORM_ROWS } from "./form";

type Figures = Record<string, number | undefined>;

/** Two cars' worth of axles: a miscount this small is a slip even in a short row. */
const MISCOUNT = 8;

/** Marks each field against the truth first, and then against what the learner's own earlier figures lead to. */
export function markCertificate(
  truth: CertificateResult,
  locomotive: Locomotive,
  answer: Answer,
): Pick<Grade, "score" | "marks" | "key"> {
  const given = figuresIn(answer, CERTIFICATE_FIELDS);
  const handBrakes = truth.requiredHandBrakeAxles ?? 0;
  const ownWeight = ifPlausible(given.weight, truth.weight);
  const ownAxles = ifPlausible(given.axles, truth.axles);
  const columnSum = (field: (row: number) => string): number =>
    sumExactly(FORM_ROWS.map((row) => exact(given[field(row)] ?? 0))).valueOf();

  const fields: Record<string, [expected: number, ...followsOn: (number | undefined)[]]> = {
    weight: [truth.weight],
    axles: [truth.axles],
    requiredForce: [truth.requiredForce, ownWeight && perHundredTonnes(exact(ownWeight), truth.norm).whole],
    requiredHandBrakeAxles: [
      handBrakes,
      ownAxles && handBrakes + ownAxles - truth.axles,
      ownAxles === truth.axles - locomotive.axles ? handBrakes - locomotive.handBrakeAxles : undefined,
    ],
    totalAxles: [truth.axles, ownAxles, ifPlausible(columnSum(axlesField), truth.axles)],
    totalForce: [truth.actualForce, ifPlausible(columnSum(forceField), truth.actualForce)],
    handBrakeAxles: [handBrakes, ifPlausible(given.requiredHandBrakeAxles, handBrakes)],
  };
  const marks = markRows(truth, given);
  const key: Record<string, string> = {};
  for (const [field, figures] of Object.entries(fields)) {
    marks[field] = markFigure(given[field], ...figures);
    key[field] = String(figures[0]);
  }
  for (const { forcePerAxle, axles, force } of truth.rows) {
    key[axlesField(forcePerAxle)] = String(axles);
    key[forceField(forcePerAxle)] = String(force);
  }

  // A figure in a row that should stay empty costs a mark, but adds none to be earned.
  const asked = Object.keys(key).length;
  const lost = Object.values(marks).filter((mark) => !earns(mark)).length;
  return { score: share(asked - lost, asked), marks, key };
}

function markRows(truth: CertificateResult, given: Figures): Record<string, Mark> {
  const rows = FORM_ROWS.map((row) => ({
    row,
    expected: truth.rows.find(({ forcePerAxle }) => forcePerAxle === row)?.axles ?? 0,
    own: given[axlesField(row)] ?? 0,
  }));
  // Axles put in the wrong row spoil two rows with one slip, so only the row that they left is charged.
  const differing = rows.filter(({ own, expected }) => own !== expected);
  const moved =
    differing.length === 2 &&
    differing.every(({ own }) => own >= 0) &&
    differing.reduce((net, { own, expected }) => net + own - expected, 0) === 0;

  const marks: Record<string, Mark> = {};
  for (const { row, expected, own } of rows) {
    const [axles, force] = [given[axlesField(row)], given[forceField(row)]];
    const onlyRowMissed = own === 0 && expected > 0 && differing.length === 1;
    const plausible =
      moved || onlyRowMissed || (own > 0 && Math.abs(own - expected) <= Math.max(MISCOUNT, expected / 2));
    const ownForce = plausible ? exact(own).mul(exact(row)).valueOf() : undefined;

    if (expected > 0 || own !== 0) {
      marks[axlesField(row)] = moved && own > expected ? "carried" : markFigure(axles, expected);
    }
    if (expected > 0 || force) {
      marks[forceField(row)] = ownForce === 0 && !force ? "carried" : markFigure(force, expected * row, ownForce);
    }
  }
  return marks;
}
