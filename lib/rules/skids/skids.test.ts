import { describe, expect, it } from "vitest";
import { calculations } from "../calculations";

// Table III.4 as it comes to for 1000 t, that is each printed figure × 10. A column every 2‰ from 0.
const HEAVY = [2, 2, 2, 2, 2, 3, 4, 4, 5, 6, 6, 7, 8, 8, 9, 10, 10, 11, 12, 12, 13];
const LIGHT = [4, 4, 4, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38];
const AXLES = [4, 4, 4, 4, 6, 8, 10, 12, 14, 16, 18];

const hold = (gradient: number, axleLoad: number, more = {}) =>
  calculations.skids({ weight: 1000, gradient, axleLoad, ...more });

describe("Table III.4", () => {
  it.each(HEAVY.map((heavy, at) => ({ column: at * 2, heavy, light: LIGHT[at], axles: AXLES[at] ?? null })))(
    "column $column‰: $heavy or $light skids, $axles axles",
    ({ column, heavy, light, axles }) => {
      // A gradient just past the column before takes this one. Exactly 10 t an axle is heavy.
      for (const gradient of [column, Math.max(0, column - 1.99)]) {
        expect(hold(gradient, 10)).toMatchObject({ result: { skids: heavy, handBrakeAxles: axles }, disputes: [] });
        expect(hold(gradient, 9.99)).toMatchObject({ result: { skids: light, handBrakeAxles: axles }, disputes: [] });
      }
    },
  );

  it("rounds any excess up", () => {
    expect(hold(12, 20, { weight: 1000.1 }).result).toMatchObject({ skids: 5, handBrakeAxles: 11 });
  });
});

describe("skids in place of missing hand brakes", () => {
  // 1000 t on 20‰ needs 18 axles.
  it.each([
    [10, 0, 6],
    [10, 14, 2],
    [10, 15, 1],
    [10, 18, 0],
    [10, 30, 0],
    [9.99, 0, 18],
    [9.99, 14, 4],
  ])("at %d t an axle with %d axles: %d", (axleLoad, handBrakeAxles, extraSkids) => {
    expect(hold(20, axleLoad, { handBrakeAxles }).result.extraSkids).toBe(extraSkids);
  });

  it("are not counted unless the hand brakes are given", () => {
    expect(hold(20, 10).result).not.toHaveProperty("extraSkids");
    expect(hold(30, 10).result).not.toHaveProperty("extraSkids");
  });

  it("are the full number where the table has a dash for hand brakes", () => {
    expect(hold(20.1, 10, { handBrakeAxles: 100 }).result).toMatchObject({ handBrakeAxles: null, extraSkids: 7 });
  });

  it.each([
    ["loaded", 6, 6],
    ["empty", 20, 9],
    ["passenger", 14, 4],
    [undefined, 10, 6],
    [undefined, 9.99, 9],
  ])("by order СВЕРД-204, appendix 1, clause 24: train %s at %d t an axle, %d", (train, axleLoad, extraSkids) => {
    const { result, steps } = hold(20, axleLoad, { handBrakeAxles: 0, train, overlay: "sverdlovsk-2015" });
    expect(result.extraSkids).toBe(extraSkids);
    expect(steps.at(-1)?.source).toBe("order/app-1:24");
  });

  it("do not depend on the kind of train in the base edition", () => {
    expect(hold(20, 14, { handBrakeAxles: 0, train: "passenger" }).result.extraSkids).toBe(6);
  });
});
