import { expect, it } from "vitest";
import type { Amount } from "@/lib/rules/quantities/quantity";
import { formatAmount, formatNumber, parseAmount } from "./amounts";

// Pairs printed in order СВЕРД-204, the technical classes and the electric brake instruction.
it.each<[Amount["value"], string, string]>([
  [0.2, "0,2", "0,02"],
  [0.5, "0,5", "0,05"],
  [1.5, "1,5", "0,15"],
  [5.2, "5,2", "0,51"],
  [5.5, "5,5", "0,54"],
  [[0.5, 0.6], "0,5–0,6", "0,05–0,06"],
  [[0.6, 0.7], "0,6–0,7", "0,06–0,07"],
  [[1, 1.5], "1,0–1,5", "0,10–0,15"],
  [[5, 5.2], "5,0–5,2", "0,49–0,51"],
])("%j is %s кгс/см² and %s МПа", (value, kgf, mpa) => {
  expect(formatAmount({ value, unit: "kgf" }, "ru")).toBe(`${kgf}\u00a0кгс/см² (${mpa}\u00a0МПа)`);
  expect(formatAmount({ value, unit: "kgf" }, "en")).toBe(`${kgf}\u00a0kgf/cm² (${mpa}\u00a0MPa)`.replaceAll(",", "."));
});

it.each([
  // Grouped as «3,100», it could not be copied into an answer.
  [3100, "3100", "3100"],
  [8.5, "8,5", "8.5"],
  [-30, "−30", "−30"],
])("%d is written %s and %s", (value, ru, en) => {
  expect([formatNumber(value, "ru"), formatNumber(value, "en")]).toEqual([ru, en]);
});

it.each([
  ["3100 t", { value: 3100, unit: "t" }],
  ["0.5..0.6 kgf", { value: [0.5, 0.6], unit: "kgf" }],
  ["-30 celsius", { value: -30, unit: "celsius" }],
  ["3100", undefined],
  ["0,5 kgf", undefined],
  ["5 bar", undefined],
])("an author's «%s» is %j", (text, amount) => {
  expect(parseAmount(text)).toEqual(amount);
});
