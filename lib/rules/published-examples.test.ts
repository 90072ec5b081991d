import { describe, expect, it } from "vitest";
import { calculations } from "./calculations";

describe("the worked ВУ-45 certificate («Пример заполнения справки об обеспечении поезда тормозами»)", () => {
  it("is reproduced field by field for an ЭП1 with 18 cars", () => {
    // Its 845 t is less than the tare that its force rows need, so the weight is given outright.
    const { result, disputes } = calculations.certificate({
      category: "passenger-120",
      locomotive: "ЭП1",
      consistWeight: 845,
      cars: [
        { kind: "compartment", count: 1, tare: 45 },
        { kind: "compartment", count: 7, tare: 50 },
        { kind: "compartment", count: 10, tare: 55 },
      ],
    });
    expect(result).toEqual({
      weight: 980,
      axles: 78,
      norm: 60,
      requiredForce: 588,
      actualForce: 768,
      requiredHandBrakeAxles: 74,
      sufficient: true,
      rows: [
        { forcePerAxle: 8, axles: 4, force: 32 },
        { forcePerAxle: 9, axles: 28, force: 252 },
        { forcePerAxle: 10, axles: 40, force: 400 },
        { forcePerAxle: 14, axles: 6, force: 84 },
      ],
    });
    expect(disputes).toEqual([]);
  });
});

describe("Lecture 4", () => {
  it("holds 3100 t of light wagons on 16‰ with 43.4, that is 44, skids", () => {
    const { result, steps } = calculations.skids({ weight: 3100, gradient: 16, axleLoad: 6 });
    expect(result).toMatchObject({ skids: 44, skidRate: 1.4 });
    expect(steps.find(({ key }) => key === "skids.count")?.values).toMatchObject({ unrounded: 43.4, whole: 44 });
  });

  it.each([
    ["passenger-120", 1000, 450, 4, 105, "reduced"],
    ["passenger-120", 1000, 450, 8, 90, "reduced"],
    ["passenger-120", 1000, 450, 13, 80, "reduced"],
    ["passenger-120", 1000, 449, 4, null, "forbidden"],
    ["freight-loaded", 4000, 1040, 8, 55, "exceptional"],
  ])("%s of %d t with %d тс on %d‰: %s, %s", (category, weight, force, gradient, speed, verdict) => {
    expect(calculations.speed({ category, weight, force, gradient }).result).toMatchObject({ speed, verdict });
  });
});

describe("examples from outside the course documents", () => {
  it("Instruction 808's freight certificate, as two public calculators retell it", () => {
    const wagons = (count: number, forcePerAxle: number) => ({
      kind: "other",
      count,
      axles: 4,
      gross: 60,
      forcePerAxle,
    });
    const cars = [wagons(5, 3.5), wagons(2, 5), wagons(50, 7), wagons(3, 10)];
    const { result } = calculations.certificate({
      category: "freight-loaded",
      gradient: 10,
      consistWeight: 4000,
      cars,
    });
    expect(result).toMatchObject({ requiredForce: 1320, actualForce: 1630, requiredHandBrakeAxles: 32 });
  });

  it.each([
    [{ weight: 3040, force: 896 }, 70],
    [{ weight: 1000, force: 315, compositeShare: 75 }, 80],
  ])("a public calculator's test of a loaded freight train: %o runs at %d km/h", (train, speed) => {
    expect(calculations.speed({ category: "freight-loaded", gradient: 4, ...train }).result.speed).toBe(speed);
  });

  it("РЖД memo ЦТ-162/р, as a public calculator retells it: 7400 t on 18‰ takes 45 skids", () => {
    expect(calculations.skids({ weight: 7400, gradient: 18, axleLoad: 20 }).result.skids).toBe(45);
  });

  it("РЖД order 2580р, п. 20.2: a wagon with a 1.5 mm flat runs at 70 km/h", () => {
    expect(calculations["wheel-flat"]({ vehicle: "freight-wagon", depth: 1.5 }).result.speed).toBe(70);
  });
});
