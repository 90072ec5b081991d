import { describe, expect, it } from "vitest";
import { baseNorms } from "../base";
import { calculations } from "../calculations";

const PRINTED: [
  row: string,
  minimum: number,
  gentle: number,
  moderate: number,
  steep: number | null,
  categories: string,
][] = [
  ["1", 45, 105, 90, 80, "passenger-120"],
  ["2", 60, 120, 110, null, "passenger-130"],
  ["3", 68, 130, 120, null, "passenger-140 passenger-ric-140"],
  ["4", 70, 150, 140, null, "passenger-160 passenger-ric-160"],
  ["5", 80, 160, 150, null, "high-speed-95 high-speed-120"],
  ["6", 50, 95, 90, 80, "refrigerated-100"],
  ["7", 50, 110, 100, 90, "refrigerated-120"],
  ["8", 38, 80, 75, 65, "mixed"],
  ["9", 28, 70, 70, 60, "freight-loaded freight-empty-520"],
  ["10", 50, 90, 90, 80, "freight-empty"],
  ["11", 28, 55, 55, 50, "joined-common-pipe"],
  ["12", 28, 50, 50, 50, "joined-separate-pipes"],
  ["13", 28, 65, 50, 50, "head-and-tail"],
  ["14", 28, 60, 60, 55, "head-and-last-third"],
];

/** The only cells that are not reproduced: the reduction formula gives less than the table prints. */
const DISPUTED: Record<string, [speed: number, dispute: string]> = {
  "high-speed-120 6.1": [120, "minimum-speed-table"], // 200 − 40 × 2
  "high-speed-120 10": [120, "minimum-speed-table"],
  "refrigerated-120 10.1": [80, "minimum-speed-table"], // 100 − 10 × 2
  "refrigerated-120 12": [80, "minimum-speed-table"],
  // The first column includes 6‰, but the text takes 2 km/h a tonne from there on.
  "passenger-120 6": [90, "exactly-six"],
  "passenger-130 6": [110, "exactly-six"],
  "passenger-140 6": [120, "exactly-six"],
  "passenger-160 6": [140, "exactly-six"],
  "passenger-ric-160 6": [140, "exactly-six"],
  "high-speed-120 6": [120, "exactly-six"],
  "refrigerated-100 6": [90, "exactly-six"],
  "refrigerated-120 6": [100, "exactly-six"],
  "mixed 6": [75, "exactly-six"],
};

// Each column is tried at both ends; 12‰ is where the bracketed speeds end.
const cells = PRINTED.flatMap(([row, minimum, gentle, moderate, steep, categories]) =>
  categories.split(" ").flatMap((category) =>
    [0, 5.9, 6, 6.1, 10, 10.1, 12].map((gradient) => ({
      row,
      category,
      gradient,
      force: minimum * 10,
      printed: gradient <= 6 ? gentle : gradient <= 10 ? moderate : steep,
      disputed: DISPUTED[`${category} ${gradient}`],
    })),
  ),
);

describe("Table III.2", () => {
  it("is stored as printed", () => {
    const stored = baseNorms.minimumRows.map(({ row, minimum, speed }) => [
      row,
      minimum,
      speed.gentle,
      speed.moderate,
      speed.steep,
    ]);
    expect(stored).toEqual(PRINTED.map((row) => row.slice(0, 5)));
  });

  it.each(cells.filter(({ disputed }) => !disputed))(
    "row $row: $category at its minimum on $gradient‰ gets the printed $printed",
    ({ category, force, gradient, printed }) => {
      const { result } = calculations.speed({ category, weight: 1000, force, gradient });
      expect(result).toMatchObject({ speed: printed, verdict: printed === null ? "outside-norms" : "reduced" });
    },
  );

  it.each(cells.filter(({ disputed }) => disputed))(
    "row $row: $category at its minimum on $gradient‰ is disputed and stays under the printed $printed",
    ({ category, force, gradient, printed, disputed }) => {
      const { result, disputes } = calculations.speed({ category, weight: 1000, force, gradient });
      expect(result.speed).toBe(disputed?.[0]);
      expect(result.speed).toBeLessThan(Number(printed));
      expect(disputes).toContain(disputed?.[1]);
    },
  );
});
