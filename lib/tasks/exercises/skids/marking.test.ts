import { describe, expect, it } from "vitest";
import { grade, type Variant } from "../..";

type Train = Variant<"skids">;
const FIELDS = ["skidRate", "skids", "neededAxles", "extraSkids"];

function train(weight: number, axleLoad: number, gradient: number, handBrakeAxles?: number): Train {
  return { kind: "skids", wagons: weight / axleLoad / 4, weight, axleLoad, gradient, handBrakeAxles };
}

function marked(variant: Train, entries: string) {
  const { score, marks } = grade(variant, Object.fromEntries(entries.split(" ").map((text, at) => [FIELDS[at], text])));
  return [score, FIELDS.flatMap((field) => marks[field] ?? []).join(" ")];
}

describe("cases worked from Table III.4", () => {
  it.each([
    ["loaded: 16 axles short, three to a skid", train(4000, 20, 12, 24), "0,4 16 40 6"],
    ["empty: 9 axles short, one to a skid", train(1200, 6, 16, 8), "1,4 17 17 9"],
    ["exactly 10 t an axle counts as heavy", train(2000, 10, 16, 16), "0,5 10 28 4"],
    ["9‰ takes the column of 10‰", train(4000, 20, 9, 20), "0,3 12 32 4"],
    ["enough hand brakes", train(4000, 20, 12, 40), "0,4 16 40 0"],
    ["over 20‰ only skids are asked", train(4000, 20, 24), "0,8 32"],
    // In floating point 25 × 2.2 is a hair over 55.
    ["a whole product is not rounded up", train(2500, 6.25, 24), "2,2 55"],
  ])("%s", (_, variant, entries) => {
    expect(marked(variant, entries)[0]).toBe("1");
  });
});

describe("slips on 4000 t at 12‰, with 24 of the 40 hand-brake axles", () => {
  it.each([
    ["the rate for light axles", "1 40 40 6", "3/4", "wrong carried right right"],
    ["the rate of the next column", "0,3 12 40 6", "3/4", "wrong carried right right"],
    ["the next column read throughout", "0,3 12 32 3", "3/4", "wrong carried carried carried"],
    ["the axles present copied, and no skids", "0,4 16 24 0", "1/2", "right right wrong wrong"],
    ["a wrong rate, multiplied wrongly", "0,3 13 40 6", "1/2", "wrong wrong right right"],
    ["a rate from the far end of the table", "3,8 152 40 6", "1/2", "wrong wrong right right"],
    ["the axles of the next column", "0,4 16 48 8", "3/4", "right right wrong carried"],
    ["extra skids rounded down", "0,4 16 40 5", "3/4", "right right right wrong"],
    ["a skid for every missing axle", "0,4 16 40 16", "3/4", "right right right wrong"],
    ["zeros", "0 0 0 0", "0", "wrong wrong wrong wrong"],
    ["wild figures that agree with each other", "10 400 324 100", "0", "wrong wrong wrong wrong"],
    ["no answer", "", "0", "blank blank blank blank"],
  ])("%s", (_, entries, score, marks) => {
    expect(marked(train(4000, 20, 12, 24), entries)).toEqual([score, marks]);
  });
});

it("carries «no extra skids» from a misread count of axles that the train already has", () => {
  // 4000 t at 12‰ needs 40 axles. The column of 10‰ gives 32, and a train with 36 then needs no skid.
  expect(marked(train(4000, 20, 12, 36), "0,4 16 32 0")).toEqual(["3/4", "right right wrong carried"]);
});
