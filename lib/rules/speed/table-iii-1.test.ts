import { describe, expect, it } from "vitest";
import { baseNorms } from "../base";
import { CATEGORY_IDS, type CategoryId } from "../base/categories";
import { calculations } from "../calculations";

/** As printed: up to 10‰, steeper (null at a dash), and the bracketed figure for a green aspect. */
type Cell = [first: number, second: number | null, bracketed?: number];

const PRINTED: [category: CategoryId, row: string, norm: number, speeds: Cell, distances: Cell][] = [
  ["passenger-120", "1", 60, [120, 110], [1300, 1300]],
  ["passenger-130", "2", 68, [130, null], [1300, null]],
  ["passenger-140", "3", 78, [140, null], [1300, null]],
  ["passenger-160", "4", 80, [160, null], [1700, null]],
  ["passenger-ric-140", "5", 70, [140, null], [1600, null]],
  // Printed as 180 m, in which no train stops from 160 km/h.
  ["passenger-ric-160", "6", 80, [160, null], [1800, null]],
  ["high-speed-95", "7", 95, [200, null], [2300, 2400]],
  ["high-speed-120", "8", 120, [200, null], [1800, 1900]],
  ["refrigerated-100", "9", 55, [100, 90], [1200, 1200]],
  ["freight-empty", "9", 55, [100, 90], [1200, 1200]],
  ["refrigerated-120", "10", 60, [120, 100], [1300, 1300]],
  ["freight-loaded", "11", 33, [80, 70, 90], [1200, 1200, 1500]],
  ["mixed", "12", 44, [90, 80], [1200, 1200]],
  ["freight-empty-400", "13.1", 44, [90, 80], [1200, 1200]],
  ["freight-empty-520", "13.2", 33, [80, 70, 90], [1200, 1200, 1500]],
  ["joined-common-pipe", "13.3", 33, [65, 60, 75], [1200, 1200, 1500]],
  ["joined-separate-pipes", "13.4", 33, [60, 60], [1200, 1200, 1300]],
  ["head-and-tail", "13.5", 33, [75, 65, 85], [1200, 1200, 1400]],
  ["head-and-last-third", "13.6", 33, [70, 65, 80], [1200, 1200, 1400]],
];

it("restates every category", () => {
  expect(PRINTED.map(([category]) => category).sort()).toEqual([...CATEGORY_IDS].sort());
});

describe.each(PRINTED)(
  "Table III.1: %s, row %s",
  (category, row, norm, [moderate, steep, green], [near, far, greenDistance]) => {
    const atNorm = (gradient: number, more = {}) =>
      calculations.speed({ category, weight: 1000, force: norm * 10, gradient, ...more });
    // Note 1 ends the second figure of rows 13.3–13.6 at 12‰.
    const steepest = /^13\.[3-6]$/.test(row) ? 12 : 15;

    it("gives the first speed at exactly the norm, up to 10‰ inclusive, citing the row", () => {
      for (const gradient of [0, 6, 10]) {
        const { result, steps, disputes } = atNorm(gradient);
        expect(result).toMatchObject({ norm, speed: moderate, verdict: "full-speed" });
        expect(steps.map(({ source }) => source)).toContain(`rules/table-III-1:${row}`);
        expect(disputes).toEqual([]);
      }
    });

    it(`gives the second speed over 10‰ up to ${steepest}‰ inclusive, and none beyond`, () => {
      const verdict = steep === null ? "outside-norms" : "full-speed";
      expect(atNorm(10.1).result).toMatchObject({ speed: steep, verdict });
      expect(atNorm(steepest).result).toMatchObject({ speed: steep, verdict });
      expect(atNorm(steepest + 0.1).result).toMatchObject({ speed: null, verdict: "outside-norms" });
    });

    it("gives the bracketed speed under a green aspect, up to 10‰ only", () => {
      expect(atNorm(10, { greenAspect: true }).result.speed).toBe(green ?? moderate);
      expect(atNorm(10.1, { greenAspect: true }).result.speed).toBe(steep);
    });

    it("takes 5 km/h just under the norm, green aspect or not", () => {
      for (const greenAspect of [false, true]) {
        const { result } = atNorm(0, { force: norm * 10 - 0.1, greenAspect });
        expect(result).toMatchObject({ speed: moderate - 5, verdict: "reduced" });
      }
    });

    it("holds the fencing distances", () => {
      const dispute = row === "6" ? "fencing-distance" : undefined;
      expect(baseNorms.categories[category].fencing).toEqual({ near, far, green: greenDistance, dispute });
    });
  },
);

it.each([
  ["joined-common-pipe", 12_000],
  ["joined-separate-pipes", 12_000],
  ["head-and-tail", 12_000],
  ["head-and-last-third", 16_000],
])("covers %s up to %d t inclusive", (category, heaviest) => {
  const verdictAt = (weight: number) =>
    calculations.speed({ category, weight, force: 6000, gradient: 0 }).result.verdict;
  expect([verdictAt(heaviest), verdictAt(heaviest + 1)]).toEqual(["full-speed", "outside-norms"]);
});
