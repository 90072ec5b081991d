import { expect, test } from "vitest";
import { answerOf, lostOf } from "./acknowledged";

test("a missing or older entry is a loss, and a later one is not", () => {
  const held = { ...answerOf(1), ...answerOf(3), ...answerOf(34) };
  expect(lostOf([1, 2, 3, 4, 31], held)).toEqual([2, 31]);
});
