import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { UNITS, type Unit } from "@/lib/rules/quantities/quantity";
import { figuresIn, readNumber, unreadableEntries, type Unreadable } from "./number-entry";

describe("readNumber", () => {
  it.each<[string, Unit, number]>([
    ["1,5", "kgf", 1.5],
    ["1.5", "kgf", 1.5],
    [",5", "kgf", 0.5],
    ["0,125", "kgf", 0.125],
    ["0,5 кгс/см²", "kgf", 0.5],
    ["3 100", "t", 3100],
    ["3\u00a0100", "t", 3100],
    ["3\u202f100,5\u00a0т", "t", 3100.5],
    ["588 тс", "tf", 588],
    [" 588ТС. ", "tf", 588],
    // The documents give weights in тс as well as in т.
    ["980 тс", "t", 980],
    ["70 км/ч", "kmh", 70],
    ["70 km/h", "kmh", 70],
    ["78 осей", "count", 78],
    ["16‰", "permille", 16],
    ["−30 °C", "celsius", -30],
    ["–30", "celsius", -30],
    ["0", "count", 0],
  ])("reads «%s» in %s as %d", (typed, unit, value) => {
    expect(readNumber(typed, unit)).toEqual({ value });
  });

  it.each([undefined, "", " \u00a0", "-", "–", "—", "−", "--"])("takes «%s» for an empty cell", (typed) => {
    expect(readNumber(typed, "count")).toEqual({ blank: true });
  });

  it.each<[string, Unit, Unreadable]>([
    ["3,100", "t", "ambiguous-separator"],
    ["3.100 т", "t", "ambiguous-separator"],
    ["588 км/ч", "tf", "other-unit"],
    ["0,05 МПа", "kgf", "other-unit"],
    ["2 мин", "s", "other-unit"],
    ...["много", "тс", ",", "1,2,3", "31 00", "5-6", "1/2", "1e3", "0x10", "Infinity", "5О", "9".repeat(30)].map(
      (typed): [string, Unit, Unreadable] => [typed, "tf", "not-a-number"],
    ),
  ])("does not guess at «%s» in %s: %s", (typed, unit, unreadable) => {
    expect(readNumber(typed, unit)).toEqual({ unreadable });
  });

  it("never throws, and any figure that it gives is finite", () => {
    const nearlyNumbers = fc.string({ unit: fc.constantFrom(..."0123456789 ,.-−+eтс\u00a0\n") });
    const typed = fc.oneof(fc.string({ unit: "binary" }), nearlyNumbers);
    const property = fc.property(typed, fc.constantFrom(...UNITS), (text, unit) => {
      const entry = readNumber(text, unit);
      expect("value" in entry ? Number.isFinite(entry.value) : "blank" in entry || "unreadable" in entry).toBe(true);
    });
    fc.assert(property, { seed: 45, numRuns: 2000 });
  });

  it("reads back any figure as either language prints it", () => {
    const property = fc.property(fc.nat(9_999_999), (hundredths) => {
      const value = hundredths / 100;
      for (const typed of [value.toLocaleString("ru"), String(value)])
        expect(readNumber(typed, "t")).toEqual({ value });
    });
    fc.assert(property, { seed: 45, numRuns: 500 });
  });
});

it("sorts an answer into figures and entries to retype, and leaves other fields alone", () => {
  const fields = { weight: "t", axles: "count", speed: "kmh" } as const;
  const answer = { weight: "3,100", axles: "78", speed: "", verdict: "reduced" };
  expect(figuresIn(answer, fields)).toStrictEqual({ axles: 78 });
  expect(unreadableEntries(answer, fields)).toStrictEqual({ weight: "ambiguous-separator" });
});
