import { expect, it } from "vitest";
import { judgeReadings, type Readings } from ".";

// Tightness and voltage are those of the sample certificate in Class 5.
const sample: Readings = {
  season: "summer",
  pistonStroke: 150,
  watch: "short",
  tightnessRunning: 0.2,
  tightnessLap: 0.2,
  voltage: 38.8,
};

// Strokes from Class 4's notes to the control report; the rest from the ВУ-45 example's fields 19 to 21.
it.each<[Partial<Readings>, string[]]>([
  [{}, []],
  [{ pistonStroke: 129 }, ["pistonStroke"]],
  [{ pistonStroke: 130 }, []],
  [{ pistonStroke: 160 }, []],
  [{ pistonStroke: 161 }, ["pistonStroke"]],
  [{ season: "winter", pistonStroke: 144 }, ["pistonStroke"]],
  [{ season: "winter", pistonStroke: 145 }, []],
  [{ season: "winter", pistonStroke: 160 }, []],
  [{ season: "winter", pistonStroke: 161 }, ["pistonStroke"]],
  [{ tightnessRunning: 0.21 }, ["tightnessRunning"]],
  [{ tightnessLap: 0.21 }, ["tightnessLap"]],
  [{ watch: "long", tightnessRunning: 0.5, tightnessLap: 0.51 }, ["tightnessLap"]],
  [{ voltage: 30 }, []],
  [{ voltage: 29.9, pistonStroke: 170 }, ["pistonStroke", "voltage"]],
])("%o is outside the norms in %o", (changes, faults) => {
  expect(judgeReadings({ ...sample, ...changes }).result).toEqual(faults);
});

// At the same rate, 0.4 in 150 s is 0.48 in 180 s, and 0.5 is 0.6.
it.each([
  [0.4, []],
  [0.5, ["tightness-time"]],
  [0.6, []],
])("a fall of %d in the long watch rests on %o", (tightnessLap, disputes) => {
  expect(judgeReadings({ ...sample, watch: "long", tightnessLap }).disputes).toEqual(disputes);
});
