import { describe, expect, it } from "vitest";
import { LOCALES } from "@/lib/language/locales";
import { wordingIn } from "@/lib/language/server-wording";
import {
  amountOf,
  chargingPressure,
  graduatedMode,
  lengthMode,
  locomotiveLoadMode,
  locomotiveProfile,
  wagonLoadMode,
  wagonProfile,
  type Train,
  type TrainOf,
  type WagonGroup,
} from ".";

const wagons = (blocks: WagonGroup["blocks"], cargo: number, more: Partial<WagonGroup> = {}): WagonGroup => ({
  kind: "freight",
  count: 40,
  axles: 4,
  blocks,
  cargo,
  ...more,
});
const freight = (groups: WagonGroup[], gradient = 8, speed = 80): TrainOf<"freight"> => ({
  type: "freight",
  groups,
  gradient,
  speed,
});
const passenger = (cars: number, speed = 120): TrainOf<"passenger"> => ({ type: "passenger", cars, speed });
const mixed: TrainOf<"mixed"> = { type: "mixed", cars: 5, groups: [wagons("cast-iron", 60, { count: 3 })] };
const light: TrainOf<"light"> = { type: "light", gradient: 8 };

it.each([
  ["freight", "cast-iron", 4, 0, "empty"],
  ["freight", "cast-iron", 4, 11.9, "empty"],
  ["freight", "cast-iron", 4, 12, "medium"],
  ["freight", "cast-iron", 4, 24, "medium"],
  ["freight", "cast-iron", 4, 24.1, "loaded"],
  ["freight", "cast-iron", 8, 48, "medium"],
  ["freight", "composite", 4, 24, "empty"],
  ["freight", "composite", 4, 24.1, "medium"],
  ["freight", "composite", 4, 70, "medium"],
  ["refrigerated", "cast-iron", 4, 0, "empty"],
  ["refrigerated", "cast-iron", 4, 4, "medium"],
  ["refrigerated", "cast-iron", 4, 24, "medium"],
  ["refrigerated", "cast-iron", 4, 24.1, "loaded"],
  ["refrigerated", "composite", 4, 23.9, "empty"],
  ["refrigerated", "composite", 4, 24, "medium"],
] as const)("a %s wagon on %s blocks, %i axles, with %d t: %s mode", (kind, blocks, axles, cargo, mode) => {
  const { result, steps } = wagonLoadMode(wagons(blocks, cargo, { kind, axles }));
  expect(result).toBe(mode);
  for (const locale of LOCALES) expect(steps.map(wordingIn[locale].step).join()).not.toMatch(/undefined|[{}]/);
});

it.each([
  [17.9, false, "plain", "plain"],
  [18, false, "mountain", "mountain"],
  [6, true, "plain", "mountain"],
])("on %d‰, venting the chamber %s: wagons %s, locomotive %s", (gradient, vents, ofWagons, ofLocomotive) => {
  const train = freight([], gradient);
  expect([wagonProfile(train).result, locomotiveProfile(train, vents).result]).toEqual([ofWagons, ofLocomotive]);
});

it.each([
  [passenger(19), "short", []],
  [passenger(20), "short", ["eighty-axles"]],
  [passenger(21), "long", []],
  [mixed, "long", []],
])("passenger distributors in %j: %s", (train, result, disputes) => {
  expect(lengthMode(train)).toMatchObject({ result, disputes });
});

it("West European brakes go to high-speed mode only over 120 km/h", () => {
  expect([120, 121].map((speed) => graduatedMode(passenger(12, speed)).result)).toEqual(["passenger", "fast"]);
});

describe("a locomotive's freight distributor", () => {
  const hauling = (count: number, speed: number) => freight([wagons("composite", 60, { count })], 8, speed);
  it.each<[string, Train, string, string]>([
    ["at 90 km/h", hauling(50, 90), "empty", "empty"],
    ["at 91 km/h", hauling(50, 91), "loaded", "loaded"],
    ["with 5 wagons", hauling(5, 60), "loaded", "medium"],
    ["with 6 wagons", hauling(6, 60), "empty", "empty"],
    ["alone", light, "loaded", "loaded"],
    ["with a passenger train", passenger(4, 80), "loaded", "loaded"],
    ["with a mixed train", mixed, "loaded", "loaded"],
  ])("%s", (_, train, base, local) => {
    const modes = [locomotiveLoadMode(train), locomotiveLoadMode(train, "sverdlovsk-2015")];
    expect(modes.map(({ result }) => result)).toEqual([base, local]);
  });
});

it.each<[string, Train, number[] | null]>([
  ["a passenger train", passenger(15), [5, 5.2]],
  ["one with West European brakes", { ...passenger(15), graduated: true }, [4.8, 5]],
  ["a mixed train, even with wagons in loaded mode", mixed, [5, 5.2]],
  ["a light locomotive", light, [5, 5.2]],
  ["empties", freight([wagons("composite", 0)]), [4.8, 5]],
  ["empties on a steep descent", freight([wagons("composite", 0)], 22), [4.8, 5]],
  ["empties and wagons in medium mode", freight([wagons("composite", 0), wagons("composite", 60)], 17), [5, 5.2]],
  ["wagons in loaded mode", freight([wagons("cast-iron", 60)]), [5.3, 5.5]],
  ["loaded wagons on 18‰", freight([wagons("composite", 20)], 18), [5.3, 5.5]],
  ["two rows: medium mode on 18‰", freight([wagons("composite", 60)], 18), null],
  ["two rows: medium and loaded modes", freight([wagons("composite", 60), wagons("cast-iron", 60)]), null],
  ["no row: a light load in empty mode", freight([wagons("composite", 20)], 17), null],
])("the charging pressure for %s", (_, train, range) => {
  const { result, steps } = chargingPressure(train);
  expect(result && amountOf(result).value).toEqual(range);
  for (const locale of LOCALES) expect(steps.map(wordingIn[locale].step).join()).not.toMatch(/undefined|[{}]/);
});
