import { describe, expect, it } from "vitest";
import { catalogues } from "@/lib/language/catalogues";
import { wordingIn } from "@/lib/language/server-wording";
import { calculations, isRuleId, type RuleId } from "./calculations";
import { RuleInputError } from "./input-error";

const CAR = { kind: "compartment", count: 10, tare: 55 };
const WAGON = { kind: "freight", count: 10, gross: 80, blocks: "composite", mode: "loaded" };
const GOOD = {
  speed: { category: "freight-loaded", weight: 4000, force: 1320, gradient: 8 },
  certificate: { category: "passenger-120", cars: [CAR] },
  skids: { weight: 3100, gradient: 16, axleLoad: 6 },
  "wheel-flat": { vehicle: "locomotive", depth: 2 },
};

const BAD: [rule: RuleId, code: string, field: string, change: object][] = [
  ["speed", "required", "weight", { weight: undefined }],
  ["speed", "required", "category", { category: undefined }],
  ["speed", "wrong-type", "weight", { weight: "4000" }],
  ["speed", "wrong-type", "force", { force: NaN }],
  ["speed", "wrong-type", "force", { force: Infinity }],
  ["speed", "wrong-type", "greenAspect", { greenAspect: "yes" }],
  ["speed", "too-small", "weight", { weight: 0 }],
  ["speed", "too-small", "force", { force: -1 }],
  ["speed", "too-small", "gradient", { gradient: -0.1 }],
  ["speed", "too-big", "weight", { weight: 1e21 }],
  ["speed", "too-big", "compositeShare", { compositeShare: 101 }],
  ["speed", "unknown-value", "category", { category: "tram" }],
  ["speed", "unknown-value", "overlay", { overlay: "moscow" }],
  ["speed", "unknown-value", "from", { from: "depot" }],
  // The misspelling is reported, not the field that it leaves missing.
  ["speed", "unknown-field", "wieght", { weight: undefined, wieght: 4000 }],

  ["certificate", "required", "cars", { cars: [] }],
  ["certificate", "required", "cars.0.tare", { cars: [{ kind: "soft", count: 1 }] }],
  ["certificate", "required", "locomotive", { locomotive: " " }],
  ["certificate", "wrong-type", "cars", { cars: "ten" }],
  ["certificate", "wrong-type", "cars.0", { cars: [7] }],
  ["certificate", "wrong-type", "cars.0.count", { cars: [{ ...CAR, count: 1.5 }] }],
  ["certificate", "wrong-type", "locomotive", { locomotive: 1 }],
  ["certificate", "too-small", "cars.1.count", { cars: [CAR, { ...CAR, count: 0 }] }],
  ["certificate", "not-positive", "cars.0.tare", { cars: [{ ...CAR, tare: 0 }] }],
  ["certificate", "too-big", "cars", { cars: [CAR, { ...CAR, count: 991 }] }],
  ["certificate", "unknown-value", "cars.0.kind", { cars: [{ ...CAR, kind: "double-deck" }] }],
  ["certificate", "unknown-field", "cars.0.gross", { cars: [{ ...CAR, gross: 60 }] }],
  ["certificate", "tare-below-table", "cars.1.tare", { cars: [CAR, { ...CAR, tare: 41.99 }] }],
  ["certificate", "wagon-in-passenger-train", "cars.1.kind", { cars: [CAR, WAGON] }],
  ["certificate", "mode-not-used", "cars.0.mode", { category: "mixed", cars: [{ ...WAGON, kind: "refrigerated" }] }],
  ["certificate", "unknown-locomotive", "locomotive", { locomotive: "ЭП20" }],
  ["certificate", "unknown-locomotive", "locomotive", { category: "freight-loaded", locomotive: "ЭП20" }],
  ["certificate", "locomotive-weight-unknown", "locomotive", { locomotive: "2ТЭ116" }],

  ["skids", "gradient-beyond-table", "gradient", { gradient: 40.01 }],
  ["skids", "gradient-beyond-table", "gradient", { gradient: 1e21 }],
  ["skids", "not-positive", "axleLoad", { axleLoad: 0 }],
  ["skids", "too-small", "handBrakeAxles", { handBrakeAxles: -1 }],
  ["skids", "wrong-type", "handBrakeAxles", { handBrakeAxles: 2.5 }],
  ["skids", "unknown-value", "train", { train: "mixed" }],

  ["wheel-flat", "unknown-value", "vehicle", { vehicle: "tram" }],
  ["wheel-flat", "too-small", "depth", { depth: -1 }],
  ["wheel-flat", "depth-or-length", "depth", { depth: undefined }],
  ["wheel-flat", "depth-and-length", "length", { length: 100, wheelDiameter: 950 }],
  ["wheel-flat", "wheel-diameter", "wheelDiameter", { depth: undefined, length: 100 }],
  ["wheel-flat", "wheel-diameter", "wheelDiameter", { depth: undefined, length: 100, wheelDiameter: 1000 }],
];

function refusalOf(rule: RuleId, input: unknown): RuleInputError {
  try {
    calculations[rule](input);
  } catch (error) {
    if (error instanceof RuleInputError) return error;
    throw error;
  }
  throw new Error("The input was accepted");
}

describe("bad input", () => {
  it.each(BAD)("%s: %s at %s for %j, worded in both languages", (rule, code, field, change) => {
    const error = refusalOf(rule, { ...GOOD[rule], ...change });
    expect(error).toMatchObject({ code, field });
    const [ru, en] = [wordingIn.ru.error(error), wordingIn.en.error(error)];
    expect(ru).toMatch(/[а-я]{3}/);
    expect(en).toMatch(/[a-z]{3}/);
    expect(ru + en).not.toMatch(/undefined|NaN|не\sчисло|[{}]/);
  });

  it("tries every error of the calculations", () => {
    // The catalogue lists them first, then the errors of the site.
    const codes = Object.keys(catalogues.ru.errors);
    expect(new Set(BAD.map(([, code]) => code))).toEqual(new Set(codes.slice(0, codes.indexOf("unknown-rule"))));
  });

  it.each([[null], [undefined], [[]], ["text"], [7]])("refuses %j as a whole", (input) => {
    expect(refusalOf("speed", input)).toMatchObject({ code: "wrong-type", field: "", values: { expected: "object" } });
  });

  it("takes null for an optional field as left out", () => {
    const { result } = calculations.skids({ ...GOOD.skids, handBrakeAxles: null, train: null, overlay: null });
    expect(result).toEqual({ skids: 44, handBrakeAxles: 44, skidRate: 1.4 });
  });

  it("does not take an inherited property for a rule", () => {
    expect(["wheel-flat", "constructor", "toString", ""].map(isRuleId)).toEqual([true, false, false, false]);
  });
});
