import { expect, it } from "vitest";
import { compositeMark } from "./composite-mark";

const wagon = { kind: "freight", gross: 80, mode: "medium" } as const;

it.each([
  [60, 0, 100],
  [59, 1, 75],
  [45, 15, 75],
  [44, 15, null],
  [0, 60, null],
])("%i wagons with composite blocks and %i with cast iron earn the mark %o", (composite, castIron, mark) => {
  const cars = [
    { ...wagon, blocks: "composite" as const, count: composite },
    { ...wagon, blocks: "cast-iron" as const, count: castIron },
  ];
  expect(compositeMark(cars).result).toBe(mark);
});
