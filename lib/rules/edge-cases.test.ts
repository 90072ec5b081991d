import { expect, it } from "vitest";
import { calculations } from "./calculations";

const wagon = (gross: number) => ({ kind: "other", count: 1, axles: 4, gross, forcePerAxle: 7 });

it("gives an empty train no concession, also when it is judged as a loaded one", () => {
  // The concession asks for 21 t an axle: 80 − 3 × 2 rounds down to 70.
  const run = { category: "freight-empty", weight: 1000, force: 300, gradient: 4, compositeShare: 100 };
  expect(calculations.speed(run).result.speed).toBe(70);
});

it("does not dispute the hand-brake weight when both weights give the same axles", () => {
  // 1001 t and 1049 t both need 19 axles at 1.8 per 100 t.
  const train = { category: "freight-loaded", gradient: 20, locomotive: "ТГМ23", cars: [wagon(1001)] };
  expect(calculations.certificate(train)).toMatchObject({ result: { requiredHandBrakeAxles: 19 }, disputes: [] });
});

it("keeps the weight a number beside a vanishingly light car", () => {
  const { result } = calculations.certificate({ category: "freight-loaded", cars: [wagon(80), wagon(1e-310)] });
  expect(result.weight).toBe(80);
});
