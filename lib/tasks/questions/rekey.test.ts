import { expect, test } from "vitest";
import { course } from "@/lib/course";
import { grade } from "..";
import { canBeKey, gradeByKey } from "../corrected-key";
import { generateQuestion } from "./question";
import { carriedOver } from "./rekey";

const bank = [...course().questions.values()];

test("the key of one shuffle, carried over, is right in another", () => {
  for (const question of bank) {
    const [one, other] = [generateQuestion(question, 1), generateQuestion(question, 2)];
    const carried = carriedOver(grade(one, {}).key, one, other) ?? {};
    expect([grade(other, carried).score, canBeKey(other, carried)], question.id).toEqual(["1", true]);
  }
});

test("nothing is carried over to a question that has been reworded", () => {
  const variant = generateQuestion(bank[0], 1);
  expect(carriedOver({ choice: "0" }, variant, { ...variant, prompt: { ru: "Иное", en: "Other" } })).toBeUndefined();
});

test("a corrected number is read as typed, and ticking everything is no key", () => {
  const [number, multiple] = ["number", "multiple"].map((kind) =>
    generateQuestion(bank.filter((each) => each.kind === kind)[0], 1),
  );
  expect(gradeByKey(number, { value: "1 234,5" }, { value: "1234.5" }, grade(number, {})).score).toBe("1");
  expect([canBeKey(multiple, { choices: "0,1,2,3,4,5,6" }), canBeKey(number, { value: "много" })]).toEqual([
    false,
    false,
  ]);
});
