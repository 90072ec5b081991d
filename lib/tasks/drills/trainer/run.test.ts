import { describe, expect, it } from "vitest";
import { replay } from "./run";
import { sceneOf } from "./scene";
import { valueAt, type Channel } from "./trace";
import type { TrainerVariant } from "./train";

const passenger: TrainerVariant = {
  procedure: "passenger",
  cars: 12,
  axles: 48,
  charging: 5,
  car: 7,
  rectifier: false,
  leak: 10,
  draw: { running: 20, braked: 20 },
  tailLoss: 10,
  volts: { running: 52, braking: 50 },
  release: 12,
};
const freight: TrainerVariant = { ...passenger, procedure: "freight", cars: 60, axles: 240, release: 35 };

/** Logs here are in seconds. */
const actionsOf = (log: string) =>
  log.split("; ").map((action) => action.replace(/^[\d.]+/, (at) => String(Number(at) * 2)));
const after = (train: TrainerVariant, log: string) => sceneOf(train, actionsOf(log));
const lastOf = (train: TrainerVariant, log: string, what: string) =>
  after(train, log).record.findLast((entry) => entry.what === what);

describe("the rates in docs/trainer.md", () => {
  it.each<[string, TrainerVariant, string, Channel, number, number]>([
    ["V lowers the reservoir 0.2 a second", passenger, "0 V", "equalising", 2.5, 4.5],
    ["IV holds it", passenger, "0 V; 3 IV", "equalising", 300, 4.4],
    ["VЭ without ЭПТ lowers it 0.04 a second", passenger, "0 ept off; 0 VE", "equalising", 10, 4.6],
    ["VЭ with ЭПТ leaves it", passenger, "0 VE", "equalising", 10, 5],
    ["VI empties the pipe at 1.5 a second", passenger, "0 VI", "pipe", 2, 2],
    ["I raises the reservoir 0.2 a second", freight, "0 I", "equalising", 3, 5.6],
    ["I stops 1.0 over charging", freight, "0 I", "equalising", 60, 6],
    ["II takes an overcharge off at 0.01 a second", freight, "0 I; 3 II", "equalising", 33, 5.3],
    ["the ЭПТ fills the cylinder at 0.4 a second", passenger, "0 VE; 3 IV", "cylinder", 60, 1.2],
    ["its switch vents it at 0.2 a second", passenger, "0 VE; 3 IV; 10 ept off", "cylinder", 13, 0.6],
    ["a freight pipe falls 0.05 a second", freight, "0 V; 3 IV", "pipe", 8, 4.6],
    ["and charges at 0.01", freight, "0 V; 3 IV; 20 II", "pipe", 50, 4.7],
    ["the accelerators take 2.0 after 3 s", passenger, "0 tailCock on", "pipe", 3, 3],
    ["a passenger pipe charges at 0.05 a second", passenger, "0 tailCock on; 4 tailCock off", "pipe", 24, 4],
    [
      "a closed cock keeps the blow from the cab",
      { ...passenger, fault: "closedCock" },
      "0 tailCock on",
      "pipe",
      30,
      5,
    ],
    ["an unfed pipe leaks", passenger, "0 feed off", "pipe", 120, 4.8],
    ["as it does in III", passenger, "0 III", "pipe", 120, 4.8],
    ["the worst leak applies no brake", { ...passenger, leak: 45 }, "0 feed off", "cylinder", 150, 0],
  ])("%s", (_, train, log, gauge, second, kgf) => {
    expect(valueAt(after(train, log).trace[gauge], second * 2) / 12_000).toBeCloseTo(kgf, 6);
  });

  it("times 0.5 of the main reservoirs, also across a run of the compressors", () => {
    // 20 parts a tick is 0.2 a minute. The compressors cut in at 450 s.
    expect(lastOf(freight, "0 meter", "metered")).toMatchObject({ seconds: 150, at: 150 });
    expect(lastOf(freight, "400 meter", "metered")).toMatchObject({ seconds: 150, at: 565 });
  });
});

describe("the inspector", () => {
  it("finds the cars behind a closed cock unbraked", () => {
    const log = "0 ept off; 0 V; 3 IV; 10 train";
    expect(lastOf({ ...passenger, fault: "closedCock" }, log, "inspected")).toMatchObject({
      at: 100,
      released: [7, 8, 9, 10, 11, 12],
    });
  });

  it("finds a broken rectifier only with the supply on in lap", () => {
    const train = { ...passenger, fault: "stuck", rectifier: true } as const;
    expect(lastOf(train, "0 VE; 3 IV; 5 ept off; 25 ept on; 26 train", "inspected")).toMatchObject({ braked: [7] });
    expect(lastOf(train, "0 VE; 3 IV; 5 II; 26 train", "inspected")).toMatchObject({ braked: [] });
  });

  it("calls for the first freight release after a blow-through, even if tightness was read before it", () => {
    const log = "0 meter; 160 tailCock on; 169 tailCock off; 220 V; 223 IV; 250 I";
    expect(lastOf(freight, log, "signal")).toMatchObject({ to: "release", at: 243 });
  });

  it("still calls for the wagons' application after a look at the tail in the first one", () => {
    const log = "0 tailCock on; 9 tailCock off; 60 V; 63 IV; 64 tail; 100 II; 200 meter; 400 gauge; 420 V";
    expect(lastOf(freight, log, "signal")).toMatchObject({ to: "apply", at: 415 });
  });

  it("breaks off when the brakes are changed, and not for a move from I to II", () => {
    expect(lastOf(freight, "0 V; 3 IV; 10 train; 20 II", "inspected")).toBeUndefined();
    expect(lastOf(freight, "0 V; 3 IV; 20 I; 21 train; 25 II", "inspected")).toMatchObject({ braked: [] });
  });
});

describe("a log", () => {
  it("is read past actions that are malformed, out of their time, impossible or after the verdict", () => {
    const clean = ["10 V", "15 IV", "20 sound"];
    const dirty = [
      "",
      "V",
      "-1 V",
      "1e3 V",
      "9999999 V",
      "5000 VI",
      "3 constructor",
      "10 V",
      "9 II",
      "12 V",
      "15 IV",
      "20 sound",
      "30 VI",
    ];
    expect(replay(passenger, dirty).record).toEqual(replay(passenger, clean).record);
    expect(replay(freight, ["0 ept on", "0 feed off"]).record).toEqual([]);
    expect(replay(passenger, ["0 meter", "0 gauge"]).record).toEqual([]);
  });

  it("leads to the very readings that the scene before it foretold", () => {
    const log = ["0 tailCock on", "18 tailCock off"];
    const { trace } = sceneOf(freight, log);
    expect(JSON.stringify(trace).length).toBeLessThan(1000);
    for (let tick = 18; tick < 1218; tick += 7) {
      const next = sceneOf(freight, [...log, `${tick} gauge`]).trace;
      for (const gauge of ["pipe", "cylinder", "main"] as const)
        expect(valueAt(next[gauge], tick)).toBe(valueAt(trace[gauge], tick));
    }
  });
});
