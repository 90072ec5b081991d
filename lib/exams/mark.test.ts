import { expect, test } from "vitest";
import { gradeExercise } from "@/lib/tasks/exercises/grading";
import { markOf, percentOf } from "./mark";

test("exactly the pass mark passes, where floats would fall short", () => {
  // In floating point 0.7 + 0.1 is 0.7999999999999999.
  expect(markOf(["7/10", "1/10"], 40)).toEqual({ score: "2/5", passed: true });
  expect(markOf(["1/6", "5/6", "1", "1", "1"], 80)).toEqual({ score: "4/5", passed: true });
});

test("a mark just under the pass mark fails, and does not read as the pass mark", () => {
  const { score, passed } = markOf(["1", "1", "1", "99/100", "0"], 80);
  expect([passed, percentOf(score)]).toEqual([false, 79]);
});

test("six fields worth a sixth each make exactly full marks", () => {
  const field = (name: string) => ({ type: "number", name, unit: "count", label: name }) as const;
  const key = Object.fromEntries([..."abcdef"].map((name) => [name, "1"]));
  const sheet = { statement: "", exhibits: [], fields: Object.keys(key).map(field) };
  const exercise = { generate: () => null, sheet: () => sheet, solve: () => ({ key, steps: [] }), mistakes: {} };
  const scores = [key, { ...key, f: "2" }].map((answer) => gradeExercise("skids", exercise, null, answer).score);
  expect(scores).toEqual(["1", "5/6"]);
  // In floating point six sixths come to 0.9999999999999999.
  expect(markOf([scores[0]], 100)).toEqual({ score: "1", passed: true });
});
