import { baseNorms } from "@/lib/rules/base";
import { holding, type HoldingColumn } from "@/lib/rules/base/holding";
import { exact, perHundredTonnes } from "@/lib/rules/exact";
import { holdingColumn, skidsForMissingAxles, type SkidsInput, type SkidsResult } from "@/lib/rules/skids";
import { ifPlausible, markFigure } from "../../scoring";
import type { Mark } from "../../task";

const ratesOf = (column: HoldingColumn): number[] => [column.heavySkids, column.lightSkids];

export function markSkids(
  train: SkidsInput,
  truth: SkidsResult,
  given: Record<string, number | undefined>,
): Record<string, Mark> {
  const rightColumn = holdingColumn(train.gradient, baseNorms);
  const at = holding.columns.findIndex((column) => column === rightColumn);
  const neighbours = holding.columns.filter((_, index) => Math.abs(index - at) === 1);
  const forWeight = (rate: number | null | undefined): number | undefined =>
    rate ? perHundredTonnes(exact(train.weight), rate).whole : undefined;

  // A rate of the table that is near the truth, or in the other row of the right column.
  const ownRate = holding.columns
    .flatMap((column, index) => ratesOf(column).filter((rate) => index === at || ifPlausible(rate, truth.skidRate)))
    .find((rate) => rate === given.skidRate);
  const marks: Record<string, Mark> = {
    skidRate: markFigure(given.skidRate, truth.skidRate),
    skids: markFigure(given.skids, truth.skids, forWeight(ownRate)),
  };

  if (truth.handBrakeAxles !== null && truth.extraSkids !== undefined) {
    const misread = neighbours.filter(
      (column) => ownRate !== truth.skidRate && ratesOf(column).some((rate) => rate === ownRate),
    );
    marks.neededAxles = markFigure(
      given.neededAxles,
      truth.handBrakeAxles,
      ...misread.map((column) => forWeight(column.handBrakeAxles)),
    );

    const ownAxles = ifPlausible(given.neededAxles, truth.handBrakeAxles);
    const ownExtra = ownAxles && skidsForMissingAxles(ownAxles - (train.handBrakeAxles ?? 0), train);
    // "None" takes no working, so it carries only from a count that a real slip gives: rounded down, or a column off.
    const slips = [truth.handBrakeAxles - 1, ...neighbours.map((column) => forWeight(column.handBrakeAxles))];
    marks.extraSkids = markFigure(
      given.extraSkids,
      truth.extraSkids,
      ownExtra || slips.includes(ownAxles) ? ownExtra : undefined,
    );
  }
  return marks;
}
