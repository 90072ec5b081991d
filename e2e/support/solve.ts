// Answers a question from what the page shows.
import type { Locator } from "@playwright/test";
import { course } from "@/lib/course";

const tidy = (text: string): string => text.replace(/\s+/g, " ").trim();
const fill = (task: Locator, field: string, value: number | string): Promise<void> =>
  task.locator(`input[name="${field}"]`).fill(String(value));

export async function answerQuestion(task: Locator, { wrongly = false } = {}): Promise<void> {
  const prompt = tidy(await task.locator("p.text-lg").first().innerText());
  const question = [...course().questions.values()].find((each) => tidy(each.prompt.ru) === prompt);
  const option = (within: Locator, text: string): Locator => within.getByLabel(tidy(text), { exact: true });

  switch (question?.kind) {
    case "single":
    case "multiple":
      for (const { text, right } of question.options) if (right !== wrongly) await option(task, text.ru).check();
      return;
    case "number":
      return fill(task, "value", String(question.value + Number(wrongly)).replace(".", ","));
    case "ordering":
      for (const item of wrongly ? question.items.toReversed() : question.items)
        await task.getByRole("button", { name: tidy(item.ru), exact: true }).click();
      return;
    case "matching":
      for (const [at, { left }] of question.pairs.entries()) {
        const match = question.pairs.at(at - Number(wrongly))?.right.ru ?? "";
        await option(task.getByRole("group", { name: tidy(left.ru), exact: true }), match).check();
      }
      return;
    case "figure":
      return task
        .locator(`[data-part="${wrongly ? (question.part % question.parts) + 1 : question.part}"]`)
        .first()
        .click();
    default:
      throw new Error(`No question asks: ${prompt}`);
  }
}
