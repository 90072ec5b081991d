import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fromAddress, toAddress } from "./_parts/address";
import type { Calculator, Typed } from "./_parts/calculator";
import { evaluate } from "./_parts/evaluate";
import { CAR_KINDS, groupsOf, MOST_GROUPS, NEW_WAGONS, withGroups, withKind } from "./certificate/consist";
import { certificate, EXAMPLES } from "./certificate/definition";
import { speedAddress } from "./certificate/speed-address";
import { skids } from "./skids/definition";
import { speed } from "./speed/definition";
import { wheelFlat } from "./wheel-flat/definition";

const CALCULATORS: Record<string, Calculator<unknown>> = { certificate, speed, skids, wheelFlat };
const SEEDED = { seed: 45, numRuns: 300 };

const faultCodes = (calculator: Calculator<unknown>, typed: Typed) =>
  Object.fromEntries(Object.entries(evaluate(calculator, typed).faults).map(([name, { code }]) => [name, code]));

describe.each(Object.entries(CALCULATORS))("%s", (_, calculator) => {
  const names = [
    ...Object.keys(calculator.fields(calculator.example)),
    ...["length", "wheelDiameter", "cars", "cars.0.gross", "cars.0.mode", "cars.7.count", "cars.0.__proto__"],
  ];
  const text = fc.oneof(
    fc.string({ unit: "grapheme", maxLength: 12 }),
    fc.double({ min: -5, max: 20_000 }).map(String),
    fc.constantFrom("", "0", "0,0000001", "4,5", "true", "length", "constructor", "&=#%+", ...CAR_KINDS),
  );
  const edited = fc
    .dictionary(fc.constantFrom(...names), text, { maxKeys: 4 })
    .map((edits) => fromAddress(calculator, String(new URLSearchParams({ ...calculator.example, ...edits }))));

  test("an address with none of its fields opens an example that has a result and no dispute", () => {
    expect(fromAddress(calculator, "?utm_source=chat")).toEqual(calculator.example);
    expect(evaluate(calculator, calculator.example).worked?.disputes).toEqual([]);
  });

  test("the address gives back every field as it was typed", () => {
    fc.assert(
      fc.property(edited, (typed) => {
        const restored = fromAddress(calculator, toAddress(calculator, typed));
        expect(calculator.fields(restored)).toEqual(calculator.fields(typed));
        for (const name of Object.keys(calculator.fields(typed))) expect(restored[name] ?? "").toBe(typed[name] ?? "");
      }),
      SEEDED,
    );
  });

  test("any address gives either a result, or faults in fields that are on show", () => {
    fc.assert(
      fc.property(edited, (typed) => {
        const { worked, faults } = evaluate(calculator, typed);
        expect(worked === undefined).toBe(Object.keys(faults).length > 0);
        expect([...Object.keys(calculator.fields(typed)), "cars"]).toEqual(expect.arrayContaining(Object.keys(faults)));
      }),
      SEEDED,
    );
  });
});

test("an emptied form does not come back as the example", () => {
  expect(faultCodes(skids, fromAddress(skids, toAddress(skids, {})))).toEqual({
    weight: "empty-field",
    gradient: "empty-field",
    axleLoad: "empty-field",
  });
});

test("every faulty field is named at once", () => {
  const edits = { locomotive: "ЭП11", consistWeight: "-5", "cars.0.count": "10 000", "cars.0.tare": "сорок" };
  expect(faultCodes(certificate, { ...EXAMPLES.passenger, ...edits, "cars.1.tare": "30" })).toEqual({
    locomotive: "unknown-locomotive",
    consistWeight: "too-small",
    "cars.0.count": "too-big",
    "cars.0.tare": "not-a-number",
    "cars.1.tare": "tare-below-table",
  });
});

test("a misspelt option or tick is a fault, not a silent default", () => {
  expect(faultCodes(speed, { ...speed.example, overlay: "sverdlovsk", eptFailed: "yes" })).toEqual({
    overlay: "not-chosen",
    eptFailed: "unreadable-flag",
  });
});

test("a gradient written as the documents write it is not taken for level track", () => {
  expect(evaluate(skids, { ...skids.example, gradient: "0,018" }).faults).toEqual({
    gradient: { code: "gradient-as-fraction", values: { nearest: 18 } },
  });
  expect(faultCodes(skids, { ...skids.example, gradient: "0,5" })).toEqual({});
});

test("an address with the API's fields alone measures a flat by its length", () => {
  const typed = fromAddress(wheelFlat, "vehicle=freight-wagon&length=85&wheelDiameter=950");
  expect(evaluate(wheelFlat, typed).worked?.result.speed).toBe(70);
});

test("groups are taken in the order of their numbers, whatever the gaps", () => {
  const typed = fromAddress(certificate, "cars.10.count=3&cars.999999999.count=4&cars.2.count=5");
  expect(typed).toEqual({ "cars.0.count": "5", "cars.1.count": "3", "cars.2.count": "4" });
});

test("a group changed to another kind and back has lost nothing", () => {
  const typed = withKind(withKind(EXAMPLES.passenger, 0, "freight"), 0, "open-berth");
  expect(groupsOf(typed)[0]).toMatchObject({ kind: "open-berth", count: "7", tare: "50" });
});

test("the longest consist leaves room in a 16 KB request for the other headers", () => {
  const group = { ...NEW_WAGONS, kind: "refrigerated", count: "20", gross: "88,25", axles: "4", brakeOff: "true" };
  const address = toAddress(certificate, withGroups(EXAMPLES.freight, Array(MOST_GROUPS).fill(group)));
  expect(address.length).toBeLessThan(8000);
});

test("the speed calculator can read the figures that the certificate passes on", () => {
  const { worked } = evaluate(certificate, { ...EXAMPLES.freight, consistWeight: "980,1250" });
  const address = worked && speedAddress(EXAMPLES.freight, worked.result).split("?")[1];
  // 45 × 4 × 7 + 10 × 4 × 3.5
  expect(evaluate(speed, fromAddress(speed, address ?? "")).values).toMatchObject({ weight: 980.125, force: 1400 });
});
