import { expect, it } from "vitest";
import { releaseOnTheMove, type ReleaseInput } from "./release";

const train: ReleaseInput = {
  axles: 240,
  season: "summer",
  temperature: 15,
  braking: "step",
  speed: 60,
  furtherLoss: 5,
};
const worked = (changes: Partial<ReleaseInput>) => releaseOnTheMove({ ...train, ...changes });

// Order СВЕРД-204, appendix 3, section II, clause 2.
it.each([
  ["summer", 349, 15, 20],
  ["summer", 351, 15, 30],
  ["summer", 400, 15, 30],
  ["summer", 401, 15, 40],
  ["winter", 299, -10, 20],
  ["winter", 301, -10, 30],
  ["winter", 350, -10, 30],
  ["winter", 351, -10, 40],
  ["winter", 200, -29, 20],
  ["winter", 200, -30, 25],
  ["winter", 320, -31, 35],
  ["winter", 420, -40, 45],
] as const)("in %s, %i axles at %i °C are released from %i km/h", (season, axles, temperature, leastSpeed) => {
  expect(worked({ season, axles, temperature })).toMatchObject({ result: { leastSpeed }, disputes: [] });
});

it.each([
  ["summer", 350],
  ["winter", 300],
] as const)("in %s, %i axles lie in two bands and take the higher speed", (season, axles) => {
  expect(worked({ season, axles })).toMatchObject({ result: { leastSpeed: 30 }, disputes: ["release-speed-bands"] });
});

// Clause 4.
it.each([
  ["summer", 350, 6],
  ["summer", 351, 10],
  ["winter", 350, 6],
  ["winter", 351, 10],
] as const)("in %s, %i axles wait in lap for %i s", (season, axles, lap) => {
  expect(worked({ season, axles }).result.lap).toBe(lap);
});

// Clause 3.
it.each([
  ["full", "standFirst"],
  ["deepSteps", "standFirst"],
  ["emergency", "standFirst"],
  ["autostop", "standFirst"],
  ["sautAtOnce", "standFirst"],
  ["drift", "standFirst"],
  ["step", "release"],
  ["lightSteps", "release"],
  ["sautWaited", "release"],
] as const)("at 60 km/h after %s: %s", (braking, decision) => {
  expect(worked({ braking }).result.decision).toBe(decision);
});

it.each([
  [25, "release"],
  [24, "tooSlow"],
])("at %i km/h with 5 more to lose, against 20: %s", (speed, decision) => {
  expect(worked({ speed }).result.decision).toBe(decision);
});
