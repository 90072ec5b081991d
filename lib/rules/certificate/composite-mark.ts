import { step, type Explained } from "../explained";
import { normValue } from "../quantities/lookup";
import type { CarGroup } from "./car-group";

/** The shares, in per cent, that have a mark: К-100 and К-75. They are the shares that the concessions ask for. */
export const MARKED_SHARES = ["concession.2.composite-share", "concession.1.composite-share"].map(normValue);

/** The highest marked share of wagons with composite blocks that a consist reaches; null if it reaches none. */
export function compositeMark(cars: readonly CarGroup[]): Explained<number | null> {
  const count = (groups: readonly CarGroup[]): number => groups.reduce((total, group) => total + group.count, 0);
  const all = count(cars);
  const composite = count(cars.filter((group) => "blocks" in group && group.blocks === "composite"));
  const share = MARKED_SHARES.find((least) => composite * 100 >= least * all) ?? null;
  const values = { composite, all, share: share ?? Math.min(...MARKED_SHARES) };
  return {
    result: share,
    steps: [step(share ? "readings.mark" : "readings.noMark", values, "practice/certificate-marks")],
    disputes: [],
  };
}
