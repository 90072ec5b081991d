import { describe, expect, it } from "vitest";
import { brakeTestDue } from ".";
import type { Occasion, Situation } from "./situation";

const due = (train: Situation["train"], occasion: Occasion, rest: Partial<Situation> = {}) =>
  brakeTestDue({ train, occasion, cars: 18, staff: "inspectors", ...rest }).result;

// Class 6; order СВЕРД-204, appendix 1, clauses 7 to 9, and appendix 2.
it.each([
  ["freight", { event: "formed" }, "full", 18, "both"],
  ["passenger", { event: "formed" }, "full", 18, "both"],
  ["passenger", { event: "assistedArrival" }, "full", 18, "both"],
  ["freight", { event: "lightEngine" }, "full", 18, "both"],
  ["freight", { event: "descent", gradient: 17.9 }, "full", 18, "both"],
  ["freight", { event: "descent", gradient: 18 }, "held", 18, "both"],
  ["freight", { event: "afterPlant" }, "short", 2, "both"],
  ["freight", { event: "crewChange" }, "short", 2, "both"],
  ["freight", { event: "cock" }, "short", 2, "both"],
  ["freight", { event: "attached", attached: 3 }, "short", 5, "both"],
  ["passenger", { event: "afterPlant" }, "short", 2, "both"],
  ["passenger", { event: "attached", attached: 1 }, "short", 3, "both"],
  ["passenger", { event: "hoses" }, "short", 2, "both"],
  ["passenger", { event: "crewChange" }, "short", 2, "continuity"],
  ["passenger", { event: "reversal" }, "short", 2, "neither"],
  ["passenger", { event: "cock" }, "short", 2, "neither"],
  ["passenger", { event: "pipeDrop" }, "short", 2, "neither"],
  ["passenger", { event: "assisting" }, "short", 2, "neither"],
  ["freight", { event: "technological", recorded: 200, measured: 200 }, "technological", 10, "tightness"],
] as const)("%s, %o: %s, on %i cars, with %s", (train, occasion, test, cars, pipe) => {
  expect(due(train, occasion)).toMatchObject({ test, work: { cars, pipe } });
});

it.each([
  [20, 5.5, "none"],
  [21, 5.5, "short"],
  [20, 5.4, "short"],
])("a passenger train that stood %i min with %d kgf/cm²: %s", (standing, reservoir, test) => {
  expect(due("passenger", { event: "stop", standing, reservoir }).test).toBe(test);
});

it.each([
  [159, "short"],
  [160, "technological"],
  [240, "technological"],
  [241, "short"],
])("a tightness of %i s against 200: %s", (measured, test) => {
  expect(due("freight", { event: "technological", recorded: 200, measured }).test).toBe(test);
});

describe("who makes the test", () => {
  const cock = { event: "cock" } as const;
  const light = { event: "lightEngine" } as const;
  it.each([
    ["freight", cock, { staff: "inspectors" }, ["inspector"]],
    ["freight", cock, { staff: "shunter" }, ["shunter", "locomotiveCrew"]],
    ["freight", cock, { staff: "nobody" }, ["locomotiveCrew"]],
    ["passenger", cock, { staff: "inspectors", noRadio: true }, ["inspector"]],
    ["passenger", cock, { staff: "nobody" }, ["trainCrew"]],
    ["passenger", cock, { staff: "nobody", noRadio: true }, ["locomotiveCrew"]],
    ["mail", cock, { staff: "nobody" }, ["locomotiveCrew"]],
    ["freight", light, { staff: "shunter", cars: 5 }, ["locomotiveCrew"]],
    ["freight", light, { staff: "shunter", cars: 6 }, ["shunter"]],
    ["freight", light, { staff: "nobody", cars: 6 }, ["inspector"]],
    ["freight", { event: "technological", recorded: 200, measured: 190 }, { staff: "inspectors" }, ["locomotiveCrew"]],
  ] as const)("%s, %o, %o: %o", (train, occasion, rest, testers) => {
    expect(due(train, occasion, rest).work?.testers).toEqual(testers);
  });
});

it.each([
  ["freight", { event: "stop", standing: 40, reservoir: 8 }],
  ["freight", { event: "pipeDrop" }],
  ["passenger", { event: "technological", recorded: 200, measured: 200 }],
] as const)("refuses a %s train with %o, of which the documents say nothing", (train, occasion) => {
  expect(() => due(train, occasion)).toThrow("test-not-covered");
});
