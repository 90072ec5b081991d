import type { Norms } from "../base";
import type { HoldingColumn, StoppedTrainKind } from "../base/holding";
import { normsFor, type OverlayId } from "../edition";
import { exact, perHundredTonnes } from "../exact";
import { step, type Explained, type Step } from "../explained";
import { RuleInputError } from "../input-error";

export interface SkidsInput {
  weight: number;
  gradient: number;
  axleLoad: number;
  /** Hand-brake axles that the train has. */
  handBrakeAxles?: number;
  /** Matters under an overlay that exchanges skids by kind of train. Left out, it follows from the axle load. */
  train?: StoppedTrainKind;
  overlay?: OverlayId;
}

export interface SkidsResult {
  skids: number;
  handBrakeAxles: number | null;
  extraSkids?: number;
  /** Skids per 100 t. */
  skidRate: number;
}

/** A gradient between two columns takes the steeper. */
export function holdingColumn(gradient: number, norms: Norms): HoldingColumn | undefined {
  return norms.holding.columns.find((column) => gradient <= column.gradient);
}

export function columnStep(gradient: number, column: HoldingColumn, norms: Norms): Step {
  return gradient === column.gradient
    ? step("skids.column", { gradient }, norms.holding.source)
    : step("skids.steeperColumn", { gradient, column: column.gradient }, "practice/rounding");
}

export function axlesPerSkid(input: SkidsInput): number {
  const { skidExchange, holding } = normsFor(input.overlay);
  const heavy = input.axleLoad >= holding.heavyAxleLoad.value;
  return skidExchange.by === "axle-load"
    ? skidExchange.axles[heavy ? "heavy" : "light"]
    : skidExchange.axles[input.train ?? (heavy ? "loaded" : "empty")];
}

export function skidsForMissingAxles(missing: number, input: SkidsInput): number {
  return exact(Math.max(0, missing)).div(axlesPerSkid(input)).ceil().valueOf();
}

/** Skids and hand brakes that hold a train whose automatic brakes have failed. */
export function skidsToHold(input: SkidsInput): Explained<SkidsResult> {
  const norms = normsFor(input.overlay);
  const { holding } = norms;
  const { weight, gradient, axleLoad } = input;
  const column = holdingColumn(gradient, norms);
  if (!column) {
    const steepest = Math.max(...holding.columns.map((each) => each.gradient));
    throw new RuleInputError("gradient-beyond-table", "gradient", { steepest });
  }

  const threshold = holding.heavyAxleLoad.value;
  const heavy = axleLoad >= threshold;
  const skidRate = heavy ? column.heavySkids : column.lightSkids;
  const skids = perHundredTonnes(exact(weight), skidRate);
  const steps = [
    columnStep(gradient, column, norms),
    step(heavy ? "skids.heavy" : "skids.light", { axleLoad, threshold, rate: skidRate }, holding.source),
    step("skids.count", { weight, rate: skidRate, ...skids }, holding.source),
  ];
  const result: SkidsResult = { skids: skids.whole, handBrakeAxles: null, skidRate };

  if (column.handBrakeAxles === null) {
    steps.push(step("skids.noHandBrakes", { column: column.gradient }, holding.source));
    // The table gives hand brakes no worth here, so they spare no skid.
    if (input.handBrakeAxles !== undefined) result.extraSkids = skids.whole;
    return { result, steps, disputes: [] };
  }

  const axles = perHundredTonnes(exact(weight), column.handBrakeAxles);
  result.handBrakeAxles = axles.whole;
  steps.push(step("skids.handBrakes", { weight, rate: column.handBrakeAxles, ...axles }, holding.source));

  if (input.handBrakeAxles !== undefined) {
    const missing = axles.whole - input.handBrakeAxles;
    result.extraSkids = skidsForMissingAxles(missing, input);
    const exchange = { needed: axles.whole, available: input.handBrakeAxles, missing, perSkid: axlesPerSkid(input) };
    const key = missing > 0 ? "skids.extra" : "skids.enoughHandBrakes";
    steps.push(step(key, { ...exchange, extra: result.extraSkids }, norms.skidExchange.source));
  }
  return { result, steps, disputes: [] };
}
