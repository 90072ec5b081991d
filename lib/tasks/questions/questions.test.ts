import { describe, expect, it } from "vitest";
import { grade, present, type View } from "..";
import type { Answer } from "../task";
import { generateQuestion, type Question } from "./question";

const SEEDS = Array.from({ length: 1000 }, (_, seed) => seed);
const text = (en: string) => ({ ru: `ру ${en}`, en });
const asked = { prompt: text("prompt"), explanation: text("because"), source: "lecture/holding" } as const;
const options = (all: string, right: string) => [...all].map((id) => ({ text: text(id), right: right.includes(id) }));

const QUESTIONS = {
  single: { ...asked, kind: "single", options: options("abcd", "a") },
  multiple: { ...asked, kind: "multiple", options: options("abcde", "ab") },
  number: { ...asked, kind: "number", value: 1.5, unit: "kgf" },
  ordering: { ...asked, kind: "ordering", items: [..."abc"].map(text) },
  matching: {
    ...asked,
    kind: "matching",
    pairs: [..."abcd"].map((id) => ({ left: text(id), right: text(id.toUpperCase()) })),
  },
  figure: { ...asked, kind: "figure", figure: "car-scheme", parts: 17, part: 7 },
} satisfies Record<Question["kind"], Question>;
type Kind = keyof typeof QUESTIONS;

const viewOf = (kind: Kind, seed: number): View => present(generateQuestion(QUESTIONS[kind], seed), "en");

/** Answers as a learner does, by finding the chosen texts on the screen. */
function choose(view: View, chosen: string): Answer {
  const positions = (shown: string[]) => [...chosen].map((id) => shown.indexOf(id)).join(",");
  if (view.kind === "single") return { choice: positions(view.options) };
  if (view.kind === "multiple") return { choices: positions(view.options) };
  if (view.kind === "ordering") return { order: positions(view.items) };
  if (view.kind !== "matching") return view.kind === "figure" ? { part: chosen } : { value: chosen };
  return Object.fromEntries(
    [...chosen].map((id, at) => [`match${view.lefts.indexOf("abcd".charAt(at))}`, String(view.rights.indexOf(id))]),
  );
}

describe("marks, however the question is shuffled", () => {
  it.each<[Kind, string, string]>([
    ["single", "a", "1"],
    ["single", "b", "0"],
    ["single", "abcd", "0"],
    ["multiple", "ab", "1"],
    ["multiple", "ba", "1"],
    // The share of the two right options ticked, less the share of the three wrong ones.
    ["multiple", "a", "1/2"],
    ["multiple", "aa", "1/2"],
    ["multiple", "abc", "2/3"],
    ["multiple", "ac", "1/6"],
    ["multiple", "cde", "0"],
    ["multiple", "abcde", "0"],
    ["number", "1,50 кгс/см²", "1"],
    ["number", "1.5", "1"],
    ["number", "15", "0"],
    ["number", "1.51", "0"],
    ["ordering", "abc", "1"],
    ["ordering", "acb", "0"],
    ["ordering", "ab", "0"],
    ["matching", "ABCD", "1"],
    ["matching", "ABC", "3/4"],
    ["matching", "ABDC", "1/2"],
    ["matching", "BCDA", "0"],
    ["figure", "7", "1"],
    ["figure", "17", "0"],
  ])("%s: «%s» earns %s", (kind, chosen, score) => {
    const scores = SEEDS.slice(0, 50).map(
      (seed) => grade(generateQuestion(QUESTIONS[kind], seed), choose(viewOf(kind, seed), chosen)).score,
    );
    expect(new Set(scores)).toEqual(new Set([score]));
  });
});

describe.each<[Kind, object]>([
  ["single", { options: expect.toSatisfy((shown: string[]) => shown.toSorted().join("") === "abcd") }],
  ["multiple", { options: expect.toSatisfy((shown: string[]) => shown.toSorted().join("") === "abcde") }],
  ["number", { numberFields: { value: "kgf" } }],
  ["ordering", { items: expect.toSatisfy((shown: string[]) => shown.toSorted().join("") === "abc") }],
  ["matching", { lefts: expect.arrayContaining([..."abcd"]), rights: expect.arrayContaining([..."ABCD"]) }],
  ["figure", { figure: "car-scheme", parts: 17 }],
])("%s", (kind, shown) => {
  const variant = generateQuestion(QUESTIONS[kind], 45);

  it("shows neither key nor explanation", () => {
    expect(present(variant, "en")).toEqual({ kind, prompt: "prompt", numberFields: {}, ...shown });
  });

  it("is drawn alike from the same seed, and can be stored as JSON", () => {
    expect(JSON.parse(JSON.stringify(variant))).toEqual(generateQuestion(QUESTIONS[kind], 45));
  });

  it("marks no answer as blank, and then gives a key that earns full marks", () => {
    const { score, marks, key } = grade(variant, {});
    expect([score, ...new Set(Object.values(marks))]).toEqual(["0", "blank"]);
    expect(grade(variant, key).score).toBe("1");
  });
});

describe("shuffling", () => {
  it("shows an ordering in every order but the solved one", () => {
    const shown = SEEDS.map((seed) => (viewOf("ordering", seed) as View<"ordering">).items.join(""));
    expect(new Set(shown)).toEqual(new Set(["acb", "bac", "bca", "cab", "cba"]));
  });

  it.each<[Kind, string, number]>([
    ["single", "a", 4],
    ["multiple", "a", 5],
    ["matching", "A", 4],
  ])("spreads the key of a %s question evenly", (kind, chosen, places) => {
    const positions = SEEDS.map((seed) => Object.values(choose(viewOf(kind, seed), chosen))[0]);
    for (let at = 0; at < places; at++) {
      const count = positions.filter((position) => position === String(at)).length;
      // Over three standard deviations.
      expect(Math.abs(count - SEEDS.length / places)).toBeLessThan(50);
    }
  });

  it("puts a match opposite its own item no more often than chance does", () => {
    const opposite = SEEDS.filter((seed) => {
      const { lefts, rights } = viewOf("matching", seed) as View<"matching">;
      return lefts.indexOf("a") === rights.indexOf("A");
    });
    expect(Math.abs(opposite.length - 250)).toBeLessThan(50);
  });
});
