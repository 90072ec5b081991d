import { expect, it } from "vitest";
import { electricBraking } from ".";
import type { BrakingSection, NotedWagon } from "./section";

type Case = [clause: string, changes: Partial<BrakingSection>, expected: string[]];

const judged = (changes: Partial<BrakingSection>) =>
  electricBraking({
    train: "loaded",
    wagons: 60,
    brake: "regenerative",
    gradient: 10,
    onDescent: 40,
    speed: 40,
    settledSpeed: 50,
    noted: [],
    ...changes,
  });
const wagon = (position: number, load: number, build: NotedWagon["build"] = "ordinary") => ({
  noted: [{ position, load, build }],
});

it.each<Case>([
  ["7.3", { fault: "open" }, ["fault"]],
  ["7.3", { fault: "cured" }, []],
  ["11.9", { acVoltage: 19 }, ["voltage"]],
  ["11.9", { acVoltage: 19.1 }, []],
  ["11.9", { acVoltage: 19, brake: "rheostatic" }, []],
  ["14.1", wagon(40, 0), ["light"]],
  ["14.1", wagon(41, 0), []],
  ["14.1", wagon(1, 9.9), ["light"]],
  ["14.1", wagon(1, 10), []],
  ["14.1", wagon(35, 0, "longBase"), ["light"]],
  ["14.1", { train: "empty", ...wagon(1, 0) }, []],
  ["14.2", { route: "diverging" }, ["points"]],
  ["14.2", { route: "diverging", train: "empty" }, ["points"]],
  ["14.2", { route: "diverging", train: "passenger" }, []],
  ["14.2", { route: "shallow" }, []],
  ["14.2", { route: "straight" }, []],
  ["14.3", wagon(30, 15, "transporter"), ["long"]],
  ["14.3", wagon(31, 15, "transporter"), []],
  ["14.3", wagon(30, 15, "machine"), ["long"]],
  ["14.3", { train: "empty", ...wagon(30, 0, "longBase") }, ["long"]],
  ["14.4", { radius: 250 }, ["curve"]],
  ["14.4", { radius: 250, train: "passenger" }, ["curve"]],
  ["14.4", { radius: 251 }, []],
  ["17", { toSignal: 399 }, ["signal"]],
  ["17", { toSignal: 400 }, []],
])("clause %s: %j is banned by %j", (clause, changes, bans) => {
  const { result, steps } = judged(changes);
  expect([result.bans, result.entry === null]).toEqual([bans, bans.length > 0]);
  expect(steps.map(({ source }) => source)).toContain(`electric/clauses:${clause}`);
});

it.each<Case>([
  ["11.2", { onDescent: 24 }, ["wait", "bunch"]],
  ["11.2", { onDescent: 25 }, ["bunch"]],
  ["11.3", { speed: 49 }, ["bunch"]],
  ["11.3", { speed: 50 }, ["slow", "bunch"]],
  ["11.3", { speed: 51, train: "passenger" }, ["slow"]],
  ["11.10", { gradient: 17 }, ["step"]],
  ["11.10", { gradient: 20, train: "empty", speed: 51 }, ["slow", "step"]],
  ["11.11", { gradient: 16.9 }, ["bunch"]],
  ["11.11", { train: "empty" }, ["bunch"]],
  ["11.11", { brake: "rheostatic", speed: 60 }, ["bunch"]],
  ["12", { gradient: 20, train: "empty" }, []],
  ["12", { gradient: 20, train: "passenger" }, []],
  ["12", { train: "passenger", brake: "rheostatic", speed: 50 }, []],
  ["12", { train: "passenger", brake: "rheostatic", speed: 51 }, ["slow"]],
])("clause %s: %j is entered by %j", (clause, changes, entry) => {
  const { result, steps } = judged(changes);
  expect(result.entry).toEqual(entry);
  expect(steps.map(({ source }) => source)).toContain(`electric/clauses:${clause}`);
});

it("reports the dispute only where a freight train falls under both 11.10 and 11.11", () => {
  const disputed = (changes: Partial<BrakingSection>) =>
    [16.9, 17, 17.9, 18].filter((gradient) =>
      judged({ ...changes, gradient }).disputes.includes("electric-entry-gradient"),
    );
  expect([disputed({}), disputed({ train: "passenger" }), disputed({ radius: 200 })]).toEqual([[17, 17.9], [], []]);
});

it("does not offer combined braking at a signal when something else forbids the brake", () => {
  const { result, steps } = judged({ toSignal: 200, radius: 200 });
  expect([result.bans, steps.at(-1)?.values]).toEqual([["curve", "signal"], { ban: "curve" }]);
});
