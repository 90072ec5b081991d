import { describe, expect, it } from "vitest";
import { calculations } from "./calculations";
import { exact } from "./exact";

describe("exact", () => {
  it.each([
    [0, "0"],
    [0.55, "11/20"],
    [91.2, "456/5"],
    // JavaScript prints these in exponent form.
    [1e-7, "1/10000000"],
    [2.5e-7, "1/4000000"],
    [1.5e21, "1500000000000000000000"],
  ])("reads %d as %s", (value, fraction) => {
    expect(exact(value).toFraction()).toBe(fraction);
  });
});

describe("calculations do not round on floating-point noise", () => {
  const car = (gross: number, forcePerAxle = 7) => ({ kind: "other", count: 1, axles: 3, gross, forcePerAxle });
  const certificate = (cars: object[]) => calculations.certificate({ category: "freight-empty", cars }).result;

  it("1300 t at 55 тс per 100 t needs 715, not 716", () => {
    expect(certificate([car(1300)]).requiredForce).toBe(715);
  });

  it("sums tenths exactly", () => {
    expect(certificate([car(20.1, 0.1), car(20.2, 0.2)])).toMatchObject({ weight: 40.3, actualForce: 0.9 });
  });

  it("5000 t at 1.1 skids per 100 t needs 55, not 56", () => {
    expect(calculations.skids({ weight: 5000, gradient: 34, axleLoad: 20 }).result.skids).toBe(55);
  });

  it("meets the norm with exactly the norm, at every weight", () => {
    for (let weight = 1000; weight < 1300; weight++) {
      const train = { category: "freight-loaded", weight, force: (weight * 33) / 100, gradient: 0 };
      expect(calculations.speed(train).result).toMatchObject({ verdict: "full-speed", forcePerHundred: 33 });
    }
  });

  it("never shows a force just short of the norm as the norm", () => {
    const { result } = calculations.speed({ category: "freight-loaded", weight: 1e3, force: 329.9999999, gradient: 0 });
    expect(result).toMatchObject({ verdict: "reduced", forcePerHundred: 32.99 });
  });

  it("counts a tiny excess", () => {
    expect(certificate([car(1300), car(1e-7)]).requiredForce).toBe(716);
  });

  it.each([1e-7, Number.MIN_VALUE])("answers for a force and a gradient of %d", (tiny) => {
    const { result } = calculations.speed({ category: "mixed", weight: 1000, force: tiny, gradient: tiny });
    expect(result).toMatchObject({ verdict: "forbidden", forcePerHundred: 0 });
    expect(calculations.skids({ weight: 1000, gradient: tiny, axleLoad: tiny }).result.skids).toBe(4);
  });
});
