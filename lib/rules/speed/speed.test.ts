import { describe, expect, it } from "vitest";
import { calculations } from "../calculations";

/** Force is given per 100 t, as the norms are. */
const run = (category: string, force: number, gradient: number, more = {}) =>
  calculations.speed({ category, weight: 100, force, gradient, ...more });

describe("the ban and the exceptional run", () => {
  it.each([
    ["freight-loaded", 28, 10, 70, "reduced"],
    ["freight-loaded", 28, 15, 60, "reduced"],
    ["freight-loaded", 28, 15.1, null, "outside-norms"],
    ["freight-loaded", 27.99, 10, 55, "exceptional"],
    ["freight-loaded", 27.99, 10.1, null, "forbidden"],
    ["freight-loaded", 25, 10, 55, "exceptional"],
    ["freight-loaded", 24.99, 0, null, "forbidden"],
    ["freight-loaded", 0, 0, null, "forbidden"],
    ["refrigerated-120", 25, 0, 55, "exceptional"],
    ["refrigerated-120", 24.99, 0, null, "forbidden"],
    ["mixed", 38, 10, 75, "reduced"],
    ["mixed", 37.99, 10, 55, "exceptional"],
    ["mixed", 37.99, 10.1, null, "forbidden"],
    ["mixed", 33, 10, 55, "exceptional"],
    ["mixed", 32.99, 0, null, "forbidden"],
    ["passenger-120", 45, 15, 80, "reduced"],
    ["passenger-120", 44.99, 0, null, "forbidden"],
    ["high-speed-120", 45, 0, 105, "reduced"],
    ["high-speed-120", 44.99, 0, null, "forbidden"],
    // 55 km/h would be faster than this train runs at its minimum.
    ["joined-separate-pipes", 27, 0, 50, "exceptional"],
    // The ban names no gradient, so it also holds where the tables end.
    ["freight-loaded", 24.99, 30, null, "forbidden"],
    ["freight-loaded", 25, 30, null, "outside-norms"],
  ])("%s with %d тс on %d‰: %s, %s", (category, force, gradient, speed, verdict) => {
    expect(run(category, force, gradient).result).toMatchObject({ speed, verdict });
  });
});

describe("concessions for composite blocks", () => {
  it.each([
    ["freight-loaded", 31, 75, 4, 80, "full-speed"],
    ["freight-loaded", 31, 74.9, 4, 75, "reduced"],
    ["freight-loaded", 30.99, 75, 4, 70, "reduced"],
    ["freight-loaded", 30, 100, 4, 80, "full-speed"],
    ["freight-loaded", 30, 99.9, 4, 70, "reduced"],
    ["freight-loaded", 29.99, 100, 4, 70, "reduced"],
    ["freight-loaded", 30, 100, 15, 70, "full-speed"],
    ["joined-common-pipe", 31, 75, 4, 65, "full-speed"],
    // They relax the 33 тс norm only, and ask for 21 t an axle, which no empty train has.
    ["mixed", 40, 100, 8, 80, "reduced"],
    ["freight-empty-520", 31, 100, 4, 75, "reduced"],
  ])("%s with %d тс and %d percent on %d‰: %d, %s", (category, force, compositeShare, gradient, speed, verdict) => {
    expect(run(category, force, gradient, { compositeShare }).result).toMatchObject({ speed, verdict });
  });

  it("does not earn the green-aspect speed, which needs the full norm", () => {
    expect(run("freight-loaded", 32, 4, { compositeShare: 100, greenAspect: true }).result.speed).toBe(80);
  });

  it("nor does a faster train that is judged as a loaded one", () => {
    expect(run("freight-empty", 40, 4, { greenAspect: true }).result.speed).toBe(80);
  });
});

describe("a failed ЭПТ", () => {
  it.each([
    ["passenger-130", 68, 120, "reduced"],
    ["passenger-140", 78, 130, "reduced"],
    ["passenger-160", 80, 150, "reduced"],
    ["passenger-160", 75, 145, "reduced"], // 160 − 10 − 5 × 1
    ["passenger-160", 70, 140, "reduced"],
    // These norms hold on pneumatic brakes.
    ["passenger-120", 60, 120, "full-speed"],
    ["passenger-ric-160", 80, 160, "full-speed"],
    ["freight-loaded", 33, 80, "full-speed"],
    // The allowance names 130, 140 and 160 km/h only.
    ["high-speed-95", 95, null, "outside-norms"],
    ["high-speed-120", 120, null, "outside-norms"],
  ])("%s with %d тс: %s, %s", (category, force, speed, verdict) => {
    const { result, disputes } = run(category, force, 4, { eptFailed: true });
    expect(result).toMatchObject({ speed, verdict });
    expect(disputes).toEqual([]);
  });
});

describe("disputes are returned only where they decide the result", () => {
  it.each([
    ["passenger-120", 50, 6, 100, ["exactly-six"]], // 110 at 1 km/h a tonne
    ["passenger-120", 59, 6, 115, []], // 118 and 119 round alike
    ["passenger-120", 50, 5.9, 110, []],
    ["passenger-120", 50, 6.1, 100, []],
    ["freight-loaded", 28, 6, 70, []],

    ["mixed", 40, 4, 85, ["passenger-rate"]], // 80 at 2 km/h a tonne
    ["refrigerated-100", 50, 4, 95, ["passenger-rate"]],
    ["refrigerated-120", 55, 4, 115, ["passenger-rate"]],
    ["mixed", 43, 4, 85, []], // 89 and 88 round alike
    ["mixed", 40, 8, 80, []],
    ["freight-empty", 50, 4, 90, []],

    ["freight-loaded", 30.5, 4, 70, ["started-tonne"]], // 80 − 2.5 × 2 is 75
    ["freight-loaded", 30.4, 4, 70, []], // 74.8 and 74 round alike
    ["freight-loaded", 30, 4, 70, []],

    ["refrigerated-120", 50, 13, 80, ["minimum-speed-table"]],
    ["refrigerated-120", 51, 13, 80, []],
    ["refrigerated-120", 50, 8, 100, []],
    ["high-speed-95", 80.9, 4, 160, ["minimum-speed-table"]], // the table's, not the formula's 185
    ["high-speed-95", 81, 4, 185, ["minimum-speed-table"]],
    ["head-and-tail", 28.9, 8, 50, ["minimum-speed-table"]], // the table's, not the formula's 65
    ["head-and-tail", 29, 8, 65, ["minimum-speed-table"]],

    ["passenger-ric-140", 68, 4, 130, ["ric-minimum"]], // the table's, not the formula's 135
    ["passenger-ric-140", 69, 4, 135, []],

    ["freight-empty-400", 40, 4, 80, ["long-empty-minimum"]],
    ["freight-empty-400", 28, 4, 55, ["long-empty-minimum"]],

    ["freight-empty", 49, 4, 80, ["slower-category"]],
    ["refrigerated-120", 30, 8, 70, ["slower-category"]],
    ["passenger-130", 59, 4, 115, ["slower-category"]],
    ["passenger-160", 69, 4, 130, ["slower-category"]],
    ["passenger-ric-140", 67, 4, 120, ["slower-category"]],
    // As a 120 km/h train it would get 115, over the 110 of its own minimum.
    ["passenger-130", 59, 8, 110, ["slower-category"]],
    ["passenger-160", 44, 4, null, []],
  ])("%s with %d тс on %d‰: %s, %j", (category, force, gradient, speed, disputes) => {
    expect(run(category, force, gradient)).toMatchObject({ result: { speed }, disputes });
  });

  it.each([
    [32, 50, 75, ["half-composite"]],
    [32, 74, 75, ["half-composite"]],
    [32, 49, 75, []],
    [31, 50, 75, []],
    [32, 75, 80, []],
    [33, 50, 80, []],
  ])("a loaded train with %d тс and %d percent composite blocks: %d, %j", (force, compositeShare, speed, disputes) => {
    expect(run("freight-loaded", force, 4, { compositeShare })).toMatchObject({ result: { speed }, disputes });
  });
});

describe("clearing the open line (order СВЕРД-204, appendix 1, clause 6)", () => {
  const overlay = "sverdlovsk-2015";

  it.each([
    ["freight-loaded", 19.99, 4, null, "forbidden"],
    ["freight-loaded", 20, 4, 40, "exceptional"],
    ["freight-loaded", 27.99, 4, 40, "exceptional"],
    ["freight-loaded", 27.99, 13, 40, "exceptional"],
    ["freight-loaded", 28, 4, 70, "reduced"],
    ["freight-empty", 26, 4, 40, "exceptional"],
    ["passenger-120", 39.99, 4, null, "forbidden"],
    ["passenger-120", 40, 4, 40, "exceptional"],
    ["passenger-160", 44.99, 4, 40, "exceptional"],
    ["passenger-120", 45, 4, 105, "reduced"],
    // The clause does not name mixed trains.
    ["mixed", 32, 4, null, "forbidden"],
  ])("%s with %d тс on %d‰: %s, %s", (category, force, gradient, speed, verdict) => {
    expect(run(category, force, gradient, { overlay, from: "open-line" }).result).toMatchObject({ speed, verdict });
  });

  it.each([{ overlay }, { overlay, from: "station" }, { from: "open-line" }])("is not granted with only %o", (more) => {
    expect(run("freight-loaded", 22, 4, more).result).toMatchObject({ speed: null, verdict: "forbidden" });
    expect(run("freight-loaded", 26, 4, more).result).toMatchObject({ speed: 55, verdict: "exceptional" });
  });

  it("is cited under the overlay only", () => {
    const sources = (more: object) => run("freight-loaded", 22, 4, more).steps.map(({ source }) => source);
    expect(sources({ overlay })).toContain("order/app-1:6");
    expect(sources({ from: "open-line" })).not.toContain("order/app-1:6");
  });
});

describe("the speed past a yellow signal, set at 60 km/h", () => {
  it.each([
    ["the norm met", "freight-loaded", 33, 8, {}, 60],
    ["a green aspect, which adds nothing here", "freight-loaded", 33, 8, { greenAspect: true }, 60],
    ["a concession", "freight-loaded", 31, 8, { compositeShare: 75 }, 60],
    ["a steep descent, which is no shortfall", "passenger-120", 60, 12, {}, 60],
    ["80 down to 75", "freight-loaded", 32.9, 8, {}, 55],
    ["80 down to 74 and so to 70", "freight-loaded", 30, 8, {}, 50],
    ["70 down to 60 on a steep descent", "freight-loaded", 28, 12, {}, 50],
    ["120 down to 105", "passenger-120", 45, 4, {}, 45],
    ["120 down to 90", "passenger-120", 45, 8, {}, 30],
    ["a failed ЭПТ that costs nothing", "passenger-120", 55, 4, { eptFailed: true }, 55],
    ["a failed ЭПТ that costs speed", "passenger-160", 80, 4, { eptFailed: true }, null],
    ["an exceptional run", "freight-loaded", 27.9, 8, {}, null],
    ["a fast train under its minimum", "passenger-160", 69, 8, {}, null],
    ["a ban", "freight-loaded", 24, 8, {}, null],
    ["a limit that the loss uses up", "passenger-120", 45, 8, { yellowLimit: 30 }, null],
    ["a limit over the train's own top speed", "freight-loaded", 30, 8, { yellowLimit: 100 }, 70],
  ])("%s", (_, category, force, gradient, more, yellowSpeed) => {
    expect(run(category, force, gradient, { yellowLimit: 60, ...more }).result).toMatchObject({ yellowSpeed });
  });

  it("is left out when no limit is given", () => {
    expect(run("freight-loaded", 30, 8).result).not.toHaveProperty("yellowSpeed");
  });
});

describe("brakes cut out on the way", () => {
  const keys = (force: number, more: object) => run("freight-loaded", force, 8, more).steps.map(({ key }) => key);

  it("end a concession, and the working says so", () => {
    const more = { compositeShare: 100, brakesCutOut: true };
    expect(run("freight-loaded", 31, 8, more).result).toMatchObject({ verdict: "reduced", speed: 75 });
    expect(keys(31, more)).toContain("speed.concessionLost");
  });

  it("send a train that is short of its norm only as far as the first ПТО", () => {
    expect(keys(32, { brakesCutOut: true })).toContain("speed.toFirstPoint");
    expect(keys(33, { brakesCutOut: true })).not.toContain("speed.toFirstPoint");
    expect(keys(32, {})).not.toContain("speed.toFirstPoint");
  });
});
