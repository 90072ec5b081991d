import { describe, expect, it } from "vitest";
import type { Answer } from "../../task";
import { gradeExercise } from "../grading";
import { speedExercise, type SpeedVariant as Train } from ".";

const grade = (variant: Train, given: Answer) => gradeExercise("speed", speedExercise, variant, given);
const train = (category: Train["category"], weight: number, force: number, gradient: number): Train => ({
  ...{ cars: category === "passenger-120" ? 15 : 50, cutOut: 3 },
  ...{ category, weight, force, gradient },
});
const answer = (forcePerHundred: string, verdict: string, speed = ""): Answer => ({ forcePerHundred, verdict, speed });

describe("cases worked from Tables III.1 and III.2 and clause 35", () => {
  it.each([
    ["passenger, at the norm", train("passenger-120", 1000, 600, 8), answer("60", "full-speed", "120")],
    ["passenger, at the norm, over 10‰", train("passenger-120", 1000, 620, 12), answer("62", "full-speed", "110")],
    ["passenger, 120 − 8 × 1", train("passenger-120", 1000, 520, 4), answer("52", "reduced", "110")],
    ["passenger, 120 − 8 × 2", train("passenger-120", 1000, 520, 8), answer("52", "reduced", "100")],
    ["passenger, at its minimum", train("passenger-120", 1000, 450, 8), answer("45", "reduced", "90")],
    ["passenger, under 45 тс", train("passenger-120", 1000, 440, 4), answer("44", "forbidden")],
    ["loaded, 80 − 3 × 2", train("freight-loaded", 4000, 1200, 8), answer("30", "reduced", "70")],
    ["loaded, under 28 тс", train("freight-loaded", 4000, 1040, 10), answer("26", "exceptional", "55")],
    ["loaded, under 28 тс, over 10‰", train("freight-loaded", 4000, 1040, 11), answer("26", "forbidden")],
    ["loaded, under 25 тс", train("freight-loaded", 4000, 960, 4), answer("24", "forbidden")],
    ["empty, 100 − 4 × 2", train("freight-empty", 1200, 612, 8), answer("51", "reduced", "90")],
  ])("%s", (_, variant, right) => {
    expect(grade(variant, right).score).toBe("1");
  });
});

describe("a train that may run at a reduced speed", () => {
  // 524 / 1001 = 52.348 тс per 100 t: eight tonnes short, so 120 − 16 = 104, down to 100.
  const short = train("passenger-120", 1001, 524, 8);

  it.each([
    ["52,3", "right"],
    ["52.35", "right"],
    ["52 тс", "right"],
    ["52.2", "wrong"],
    ["52.5", "wrong"],
    ["53", "wrong"],
    ["", "blank"],
  ])("a force of «%s» is %s", (force, mark) => {
    expect(grade(short, answer(force, "reduced", "100")).marks.forcePerHundred).toBe(mark);
  });

  it.each([
    ["a speed left unrounded", answer("52.3", "reduced", "104"), "2/3"],
    ["a speed rounded up", answer("52.3", "reduced", "105"), "2/3"],
    ["a speed lower than it need be", answer("52.3", "reduced", "95"), "2/3"],
    ["the wrong decision with the right speed", answer("52.3", "exceptional", "100"), "2/3"],
    ["a ban, with the right speed left in its field", answer("52.3", "forbidden", "100"), "1/3"],
    ["no answer", {}, "0"],
  ])("%s", (_, given, score) => {
    expect(grade(short, given).score).toBe(score);
  });
});

describe("a train that may not depart", () => {
  const banned = train("passenger-120", 1000, 440, 4);

  it.each([
    ["a ban, with a speed typed before choosing it", answer("44", "forbidden", "100"), "1"],
    ["a ban with the wrong force", answer("40", "forbidden"), "2/3"],
    ["sending it off", answer("44", "reduced", "100"), "1/3"],
    ["sending it off at no speed", answer("44", "reduced", "0"), "1/3"],
    ["no decision, where the empty speed is no merit", answer("44", ""), "1/3"],
    ["no answer", {}, "0"],
  ])("%s", (_, given, score) => {
    expect(grade(banned, given).score).toBe(score);
  });

  it("has no speed in its key", () => {
    expect(grade(banned, {}).key).toEqual({ forcePerHundred: "44", verdict: "forbidden" });
  });
});

describe("slips on a loaded train with 30 тс on 8‰: 70 km/h, and 50 past a yellow set at 60", () => {
  const loaded = { ...train("freight-loaded", 4000, 1200, 8), yellowLimit: 60 };
  const FIELDS = ["forcePerHundred", "verdict", "speed", "yellowSpeed"];
  const marked = (variant: Train, entries: string) => {
    const given = Object.fromEntries(entries.split(" ").map((text, at) => [FIELDS[at], text]));
    const { score, marks } = grade(variant, given);
    return [score, FIELDS.flatMap((field) => marks[field] ?? []).join(" ")];
  };

  it.each([
    ["none", "30 reduced 70 50", "1", "right right right right"],
    ["a wrong force, followed through", "32 reduced 75 55", "3/4", "wrong right carried carried"],
    ["a wrong force that meets the norm", "33 full-speed 80 60", "3/4", "wrong carried carried carried"],
    ["a wrong force under the minimum", "27,5 exceptional 55", "2/3", "wrong carried carried"],
    ["a wrong force whose fraction counts as it is", "30,6 reduced 75 55", "3/4", "wrong right carried carried"],
    ["a wrong force, not followed", "32 reduced 65 50", "1/2", "wrong right wrong right"],
    ["a force picked to suit a ban", "20 forbidden", "0", "wrong wrong wrong"],
    ["a speed rounded up, and the yellow after it", "30 reduced 75 55", "3/4", "right right wrong carried"],
    ["the yellow left as it was", "30 reduced 70 60", "3/4", "right right right wrong"],
    ["the yellow left out", "30 reduced 70", "3/4", "right right right blank"],
  ])("%s", (_, entries, score, marks) => {
    expect(marked(loaded, entries)).toEqual([score, marks]);
  });

  it("a slip to just under the ban carries the ban", () => {
    expect(marked({ ...loaded, force: 1020 }, "24,5 forbidden")).toEqual(["2/3", "wrong carried carried"]);
  });

  it("a yellow speed that the right answer lacks is not charged on top of the decision", () => {
    expect(marked({ ...loaded, force: 1040 }, "26 reduced 65 45")).toEqual(["1/3", "right wrong wrong"]);
  });
});
