import { describe, expect, it } from "vitest";
import { calculations } from "../calculations";

const passenger = (car: object, more = {}) =>
  calculations.certificate({ category: "passenger-120", cars: [{ count: 1, ...car }], ...more });

const WAGONS = { kind: "freight", count: 50, gross: 80, blocks: "cast-iron", mode: "loaded" };
/** 4000 t, 200 axles and 1400 тс, unless the case says otherwise. */
const freight = (more = {}) => calculations.certificate({ category: "freight-loaded", cars: [WAGONS], ...more });

describe("passenger cars (the worked ВУ-45 certificate, fields 6 and 9 and Table 1)", () => {
  it.each([
    ["sleeper", 2, []],
    ["soft", 3, []],
    ["compartment", 4, []],
    ["compartment-seated", 6, []],
    ["open-berth", 6, []],
    ["dining", 6, []],
    ["interregional", 7, ["interregional-load"]],
    ["open-seated", 9, []],
  ])("a %s car carries %d t", (kind, load, disputes) => {
    const result = { weight: 50 + load, axles: 4, requiredHandBrakeAxles: 4 };
    expect(passenger({ kind, tare: 50 })).toMatchObject({ result, disputes });
  });

  it("does not dispute an interregional car's load when the weight is given", () => {
    expect(passenger({ kind: "interregional", tare: 50 }, { consistWeight: 58 })).toMatchObject({
      result: { weight: 58 },
      disputes: [],
    });
  });

  it.each([
    [42, 8],
    [47.99, 8],
    [48, 9],
    [52.99, 9],
    [53, 10],
    [70, 10],
  ])("a tare of %d t gives %d тс an axle, whatever the load", (tare, forcePerAxle) => {
    expect(passenger({ kind: "open-seated", tare }).result.rows).toEqual([
      { forcePerAxle, axles: 4, force: forcePerAxle * 4 },
    ]);
  });

  it.each([
    [false, 28],
    [true, 44],
  ])("a mail car (loaded: %s) gives %d тс and two hand-brake axles", (loaded, actualForce) => {
    expect(passenger({ kind: "mail", gross: 60, loaded }).result).toMatchObject({
      weight: 60,
      actualForce,
      requiredHandBrakeAxles: 2,
    });
  });
});

describe("wagons (Instruction ЦТ-ЦВ-ЦЛ-ВНИИЖТ/277, Table 3, and the Rules' Table III.3)", () => {
  it.each([
    ["freight", "cast-iron", "loaded", 7],
    ["freight", "cast-iron", "medium", 5],
    ["freight", "cast-iron", "empty", 3.5],
    ["freight", "composite", "loaded", 8.5],
    ["freight", "composite", "medium", 7],
    ["freight", "composite", "empty", 3.5],
    ["refrigerated", "cast-iron", "loaded", 9],
    ["refrigerated", "cast-iron", "medium", 6],
    ["refrigerated", "cast-iron", "empty", 3.5],
    ["refrigerated", "composite", "medium", 7],
    ["refrigerated", "composite", "empty", 4.5],
  ])("%s, %s blocks, %s mode: %d тс an axle", (kind, blocks, mode, forcePerAxle) => {
    expect(freight({ cars: [{ ...WAGONS, kind, blocks, mode }] })).toMatchObject({
      result: { rows: [{ forcePerAxle, axles: 200, force: forcePerAxle * 200 }] },
      disputes: [],
    });
  });
});

describe("force rows", () => {
  it("merges equal forces, ascends, and counts a cut-out wagon's weight and axles but no force", () => {
    const cars = [
      { ...WAGONS, count: 10 },
      { ...WAGONS, count: 2, gross: 160, axles: 8, blocks: "composite", mode: "medium" },
      { ...WAGONS, count: 3, gross: 24, mode: "empty" },
      { ...WAGONS, count: 1, brakeOff: true },
    ];
    expect(freight({ cars }).result).toMatchObject({
      weight: 1272,
      axles: 72,
      actualForce: 434,
      rows: [
        { forcePerAxle: 3.5, axles: 12, force: 42 },
        { forcePerAxle: 7, axles: 56, force: 392 },
      ],
    });
  });

  it.each([
    [4242, 1400, true], // 1399.86
    [4243, 1401, false], // 1400.19
  ])("1400 тс for %d t against %d required is sufficient: %s", (consistWeight, requiredForce, sufficient) => {
    expect(freight({ consistWeight }).result).toMatchObject({ requiredForce, sufficient });
  });
});

describe("hand brakes of a 4000 t freight train", () => {
  it.each([
    [undefined, 24],
    [6, 24], // 0.6 per 100 t, not the table's 0.4
    [8, 24],
    [8.1, 32],
    [12, 40],
    [15, 56],
    [20, 72],
    [20.1, null],
    [41, null],
  ])("on %s‰: %s axles", (gradient, requiredHandBrakeAxles) => {
    expect(freight({ gradient })).toMatchObject({ result: { requiredHandBrakeAxles }, disputes: [] });
  });
});

describe("the locomotive on a freight certificate", () => {
  const without = { weight: 4000, axles: 200, actualForce: 1400 };
  const withIt = { weight: 4192, axles: 208, actualForce: 1512 };

  it.each([
    ["freight-loaded", 19.9, without, []],
    ["freight-loaded", 20, { ...withIt, requiredHandBrakeAxles: 76 }, ["hand-brake-weight"]],
    ["freight-loaded", 20.1, { ...withIt, requiredHandBrakeAxles: null }, []],
    ["freight-empty", 19.9, without, ["empty-train-locomotive"]],
    ["freight-empty-400", 0, without, ["empty-train-locomotive"]],
    ["freight-empty-520", 0, without, ["empty-train-locomotive"]],
    ["freight-empty", 22, withIt, []],
    ["mixed", 19.9, without, ["mixed-train-locomotive"]],
    ["mixed", 22, withIt, []],
  ])("%s behind a ВЛ80С on %d‰", (category, gradient, result, disputes) => {
    expect(freight({ category, gradient, locomotive: "ВЛ80С" })).toMatchObject({ result, disputes });
  });

  it.each(["freight-empty", "mixed"])("raises no dispute for %s when none is given", (category) => {
    expect(freight({ category }).disputes).toEqual([]);
  });

  it.each(["ВЛ10", "2ТЭ116"])("%s, when left out, needs neither agreed tables nor a weight", (locomotive) => {
    expect(freight({ locomotive })).toMatchObject({ result: without, disputes: [] });
  });
});
