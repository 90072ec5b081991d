import type { Page } from "@playwright/test";
import { course } from "@/lib/course";
import { expect, expectUsable, test } from "./support/fixtures";
import { answerQuestion, decideSpeed, fillCertificate, holdTrain } from "./support/solve";

const check = (page: Page) => page.getByRole("button", { name: "Проверить" }).click();
const fullMarks = (page: Page) => page.getByText("Верно", { exact: true });

for (const [exercise, solve] of Object.entries({
  certificate: fillCertificate,
  speed: decideSpeed,
  skids: holdTrain,
})) {
  test(`a guest solves the ${exercise} exercise from the page alone`, async ({ page }) => {
    for (let seed = 1; seed <= 8; seed++) {
      await page.goto(`/ru/practice/${exercise}?seed=${seed}`);
      await solve(page.getByRole("main"));
      await check(page);
      await expect(fullMarks(page), `seed ${seed}`).toBeVisible();
    }
    await expect(page.getByRole("main")).toContainText(/Решение по шагам.*Правила, прил\.\s2/);
    await page.getByText("Таблицы для расчёта").click();
    await expectUsable(page);
    await page.getByRole("link", { name: "Новый вариант" }).click();
    await expect(page.getByRole("button", { name: "Проверить" })).toBeVisible();
  });
}

test("an early slip on the certificate costs once", async ({ page }) => {
  await page.goto("/ru/practice/certificate?seed=1");
  await fillCertificate(page.getByRole("main"), { withoutLocomotiveWeight: true });
  await check(page);
  await expect(page.locator("input[name=weight]")).toHaveAccessibleDescription(/^Неверно/);
  await expect(page.locator("input[name=requiredForce]")).toHaveAccessibleDescription(/^Засчитано/);
  await expect(page.getByText(/Частично верно: 9\d/)).toBeVisible();
});

test("an unreadable entry gets a hint and costs nothing", async ({ page }) => {
  await page.goto("/ru/practice/skids");
  await expect(page).toHaveURL(/seed=\d+/);
  await page.locator("input[name=skids]").fill("4о");
  await page.keyboard.press("Tab");
  await check(page);
  await expect(page.getByRole("main")).toContainText("Это не ошибка");
  await holdTrain(page.getByRole("main"));
  await check(page);
  await expect(fullMarks(page)).toBeVisible();
});

test("a lesson's questions, of every type, are answered and the missed one comes back", async ({ page }) => {
  const questions = course().lessons.get("car-brake-equipment")?.questions ?? [];
  expect(new Set(questions.map(({ kind }) => kind)).size).toBe(6);
  await page.goto("/ru/lessons/car-brake-equipment/questions");
  for (let number = 1; number <= questions.length; number++) {
    await expect(page.getByRole("main")).toContainText(`Вопрос ${number} из`);
    await answerQuestion(page.getByRole("main"), { wrongly: number === 3 });
    await check(page);
    await page.getByRole("button", { name: /^(Дальше|К итогу)$/ }).click();
  }
  await expect(page.getByRole("main")).toContainText(`Верных ответов: ${questions.length - 1} из ${questions.length}`);
  await page.getByRole("button", { name: "Повторить ошибки (1)" }).click();
  await expect(page.getByRole("main")).toContainText("Вопрос 1 из 1");
});

test("forbidding departure drops whatever was typed as the speed", async ({ page }) => {
  await page.goto("/ru/practice/speed?seed=1");
  await page.locator("input[name=speed]").fill("нет");
  await page.getByLabel("Отправлять запрещено").check();
  await check(page);
  await expect(page.getByText("Решение по шагам")).toBeVisible();
});
