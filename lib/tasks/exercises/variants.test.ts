import { describe, expect, it } from "vitest";
import { calculations } from "@/lib/rules/calculations";
import { generateExercise, grade, present, unreadableIn, type Variant } from "..";
import { isComplete } from "../completeness";
import { EXERCISE_IDS, type ExerciseId } from "./ids";

const SEEDS = Array.from({ length: 1000 }, (_, seed) => seed);
const draw = <Id extends ExerciseId>(id: Id) => SEEDS.map((seed) => generateExercise(id, seed));
const drawn = { certificate: draw("certificate"), speed: draw("speed"), skids: draw("skids") };

const certificateOf = ({ locomotive, cars }: Variant<"certificate">) =>
  calculations.certificate({ category: "passenger-120", locomotive, cars });
const speedOf = ({ category, weight, force, gradient }: Variant<"speed">) =>
  calculations.speed({ category, weight, force, gradient });
const skidsOf = ({ weight, gradient, axleLoad, handBrakeAxles }: Variant<"skids">) =>
  calculations.skids({ weight, gradient, axleLoad, handBrakeAxles });

/** Built from the public calculation, so that the marker is never checked against its own key. */
function solve(variant: Variant<ExerciseId>): { fields: Record<string, unknown>; disputes: string[] } {
  if (variant.kind === "certificate") {
    const { result, disputes } = certificateOf(variant);
    const rows = result.rows.flatMap(({ forcePerAxle, axles, force }) => [
      [`axles@${forcePerAxle}`, axles],
      [`force@${forcePerAxle}`, force],
    ]);
    const { weight, axles, requiredForce, requiredHandBrakeAxles, actualForce } = result;
    const totals = { totalAxles: axles, totalForce: actualForce, handBrakeAxles: requiredHandBrakeAxles };
    const head = { weight, axles, requiredForce, requiredHandBrakeAxles };
    return { fields: { ...head, ...Object.fromEntries(rows), ...totals }, disputes };
  }
  if (variant.kind === "speed") {
    const { result, disputes } = speedOf(variant);
    const forcePerHundred = ((variant.force * 100) / variant.weight).toFixed(1);
    return { fields: { forcePerHundred, verdict: result.verdict, speed: result.speed }, disputes };
  }
  const { result, disputes } = skidsOf(variant);
  const { skidRate, skids, handBrakeAxles: neededAxles, extraSkids } = result;
  return { fields: { skidRate, skids, neededAxles, extraSkids }, disputes };
}

function solved(variant: Variant<ExerciseId>) {
  const { fields, disputes } = solve(variant);
  const filled = Object.entries(fields).filter(([, value]) => value !== null && value !== undefined);
  return { variant, disputes, answer: Object.fromEntries(filled.map(([field, value]) => [field, String(value)])) };
}

function changed(field: string, entry: string, up: boolean): string {
  if (field === "verdict") return entry === "reduced" ? "full-speed" : "reduced";
  // Force per 100 t may be cut to whole tonnes, so it has to move by more than one.
  const by = { forcePerHundred: 1.5, skidRate: 0.1 }[field] ?? 1;
  return (Number(entry) + (up ? by : -by)).toFixed(1);
}

function commonestShare(values: unknown[]): number {
  const counts = new Map<unknown, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return Math.max(...counts.values()) / values.length;
}

const between = (value: number, least: number, most: number) => value >= least && value <= most;

// The whole list, so that a field added to a view has to be judged here first.
const SHOWN = {
  certificate: ["trainNumber", "locomotive", "cars", "topSpeed"],
  speed: ["category", "cars", "cutOut", "weight", "force", "gradient", "verdicts"],
  skids: ["wagons", "weight", "axleLoad", "gradient", "handBrakeAxles"],
};

describe.each(EXERCISE_IDS)("1,000 variants of %s", (id) => {
  const cases = drawn[id].map(solved);

  it("come out the same from the same seed", () => {
    expect(draw(id)).toEqual(drawn[id]);
  });

  it("are the same, and are shown and marked alike, once stored as JSON", () => {
    for (const { variant, answer } of cases) {
      const stored: typeof variant = JSON.parse(JSON.stringify(variant));
      expect(stored).toStrictEqual(variant);
      expect(present(stored, "ru")).toEqual(present(variant, "ru"));
      expect(grade(stored, answer).score).toBe("1");
    }
  });

  it("give full marks to the calculation's answer, and to the key shown afterwards", () => {
    for (const { variant, answer } of cases) {
      const { score, key } = grade(variant, answer);
      expect([score, grade(variant, key).score], JSON.stringify(variant)).toEqual(["1", "1"]);
    }
  });

  it("have a field for each figure of the answer, which is readable and complete", () => {
    for (const { variant, answer } of cases) {
      const view = present(variant, "en");
      expect(Object.keys(answer).filter((field) => field !== "verdict" && !view.numberFields[field])).toEqual([]);
      expect([unreadableIn(variant, answer), isComplete(view, answer)]).toEqual([{}, true]);
    }
  });

  it("lose marks when any one field is changed", () => {
    const unnoticed = cases.flatMap(({ variant, answer }, seed) =>
      Object.entries(answer).flatMap(([field, entry]) => {
        const { score } = grade(variant, { ...answer, [field]: changed(field, entry, seed % 2 === 0) });
        return score === "1" ? [{ seed, field }] : [];
      }),
    );
    expect(unnoticed).toEqual([]);
  });

  it("really differ", () => {
    // A train number alone does not make another task.
    const distinct = new Set(drawn[id].map((variant) => JSON.stringify({ ...variant, trainNumber: 0 })));
    expect(distinct.size).toBeGreaterThanOrEqual(950);
  });

  it("depend on no dispute", () => {
    expect(cases.filter(({ disputes }) => disputes.length > 0)).toEqual([]);
  });

  it("show the task and neither key nor seed", () => {
    const fields = new Set(cases.flatMap(({ variant }) => Object.keys(present(variant, "ru"))));
    expect(fields).toEqual(new Set([...SHOWN[id], "kind", "numberFields"]));
  });
});

describe("no one answer pays", () => {
  const speeds = drawn.speed.map((variant) => speedOf(variant).result);
  const skids = drawn.skids.map((variant) => skidsOf(variant).result);
  const certificates = drawn.certificate.map((variant) => certificateOf(variant).result);

  it.each([
    ["verdict", 0.5, speeds.map(({ verdict }) => verdict)],
    ["speed", 1 / 3, speeds.map(({ speed }) => speed)],
    ["skid rate", 0.25, skids.map(({ skidRate }) => skidRate)],
    ["count of skids", 0.1, skids.map((result) => result.skids)],
    ["count of extra skids", 0.25, skids.flatMap(({ extraSkids }) => extraSkids ?? [])],
    ["count of axles", 0.25, certificates.map(({ axles }) => axles)],
    ["required force", 0.05, certificates.map(({ requiredForce }) => requiredForce)],
  ])("the commonest %s is right in at most %d of variants", (_, most, values) => {
    expect(commonestShare(values)).toBeLessThanOrEqual(most);
  });

  it.each(["full-speed", "reduced", "exceptional", "forbidden"])("a tenth or more of verdicts are %s", (wanted) => {
    expect(speeds.filter(({ verdict }) => verdict === wanted).length).toBeGreaterThanOrEqual(100);
  });
});

describe("drawn trains could run", () => {
  it("a passenger train has 7 to 24 cars of a real tare, and the force that it needs", () => {
    const odd = drawn.certificate.filter((variant) => {
      const cars = variant.cars.reduce((total, { count }) => total + count, 0);
      const { actualForce, weight } = certificateOf(variant).result;
      const realTares = variant.cars.every(({ tare }) => between(tare, 42, 62));
      return !(between(cars, 7, 24) && realTares && actualForce * 100 >= weight * 60);
    });
    expect(odd).toEqual([]);
  });

  // Tonnes a car and тс an axle; a passenger train's figures include its locomotive's share.
  it.each([
    ["passenger-120", 24, [48, 90], [8, 14.5]],
    ["freight-loaded", 71, [60, 94], [7, 8.5]],
    ["freight-empty", 87, [20, 27], [3.5, 3.5]],
  ] as const)("a %s train's weight and force fit its cars", (category, longest, [light, heavy], [weak, strong]) => {
    const trains = drawn.speed.filter((variant) => variant.category === category);
    const odd = trains.filter(
      ({ cars, cutOut, weight, force, gradient }) =>
        !between(cars, 7, longest) ||
        !between(cutOut, 1, cars / 3) ||
        !between(weight / cars, light, heavy) ||
        !between(force / (4 * (cars - cutOut)), weak, strong) ||
        !between(gradient, 0, 15),
    );
    expect(trains.length).toBeGreaterThan(50);
    expect(odd).toEqual([]);
  });

  it("a stopped train weighs what its axles carry, and has hand brakes on whole wagons", () => {
    const odd = drawn.skids.filter(
      ({ wagons, weight, axleLoad, gradient, handBrakeAxles = 0 }) =>
        weight !== wagons * 4 * axleLoad ||
        !between(axleLoad, 5, 23.5) ||
        !between(gradient, 1, 40) ||
        handBrakeAxles % 4 !== 0 ||
        handBrakeAxles > wagons * 4,
    );
    expect(odd).toEqual([]);
  });
});
