import { expect, it } from "vitest";
import { generateExercise, present, type View } from ".";
import { isComplete } from "./completeness";
import { isAnswered, type Answer } from "./task";

const asked = { prompt: "", numberFields: {} };
const three = ["a", "b", "c"];
const stopped = { kind: "skids", wagons: 50, weight: 4000, axleLoad: 20 } as const;
const VIEWS = {
  single: { ...asked, kind: "single", options: three },
  number: { ...asked, kind: "number", numberFields: { value: "t" } },
  ordering: { ...asked, kind: "ordering", items: three },
  matching: { ...asked, kind: "matching", lefts: three, rights: three },
  speed: present(generateExercise("speed", 1), "ru"),
  certificate: present(generateExercise("certificate", 1), "ru"),
  skids: present({ ...stopped, gradient: 12, handBrakeAxles: 24 }, "ru"),
  "skids alone": present({ ...stopped, gradient: 24 }, "ru"),
} satisfies Record<string, View>;

const head = { weight: "1", axles: "1", requiredForce: "1", requiredHandBrakeAxles: "1" };
const form = { ...head, "axles@9": "1", "force@9": "1", totalAxles: "1", totalForce: "1", handBrakeAxles: "1" };

it.each<[keyof typeof VIEWS, Answer, boolean]>([
  ["single", { choice: "0" }, true],
  ["number", { value: "0" }, true],
  ["number", { value: " " }, false],
  ["ordering", { order: "2,0,1" }, true],
  ["ordering", { order: "2,0" }, false],
  ["ordering", {}, false],
  ["matching", { match0: "0", match1: "2", match2: "1" }, true],
  ["matching", { match0: "0", match2: "1" }, false],
  ["speed", { forcePerHundred: "30", verdict: "reduced", speed: "70" }, true],
  ["speed", { forcePerHundred: "30", verdict: "reduced" }, false],
  ["speed", { forcePerHundred: "30", speed: "70" }, false],
  ["speed", { forcePerHundred: "24", verdict: "forbidden" }, true],
  ["speed", { verdict: "forbidden" }, false],
  ["certificate", form, true],
  ["certificate", { ...form, totalForce: "" }, false],
  ["skids", { skidRate: "1", skids: "1", neededAxles: "1", extraSkids: "0" }, true],
  ["skids", { skidRate: "1", skids: "1" }, false],
  ["skids alone", { skidRate: "1", skids: "1" }, true],
])("%s with %j is complete: %s", (kind, answer, complete) => {
  expect(isComplete(VIEWS[kind], answer)).toBe(complete);
});

it.each<[Answer, boolean]>([
  [{}, false],
  [{ choices: "", value: " " }, false],
  [{ choice: "0" }, true],
])("%j is an answer: %s", (answer, answered) => {
  expect(isAnswered(answer)).toBe(answered);
});
