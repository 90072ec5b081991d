import type { Locator, Page } from "@playwright/test";
import { expect, expectUsable, test } from "./support/fixtures";

const RULES = ["certificate", "speed", "skids", "wheel-flat"];

const result = (page: Page): Locator => page.getByRole("region", { name: "Результат" });
const verdict = (page: Page): Locator => result(page).getByRole("status");
const blank = (page: Page, field: string): Locator => page.locator(`[data-blank="${field}"]`);
const group = (page: Page, number: number): Locator => page.getByRole("group", { name: `Группа ${number}` });

async function open(page: Page, address: string): Promise<void> {
  await page.goto(`/ru/calculators/${address}`);
  await expect(page.getByLabel("Местные правила")).toBeEnabled();
}

for (const locale of ["ru", "en"]) {
  test(`every calculator opens from the index on a worked example (${locale})`, async ({ page }) => {
    for (const rule of RULES) {
      await page.goto(`/${locale}/calculators`);
      if (rule === RULES[0]) await expectUsable(page);
      await page.locator(`main a[href$="/calculators/${rule}"]`).click();
      await expect(page.getByRole("region", { name: /Решение по шагам|Step by step/ })).toBeVisible();
      await expect(page.getByRole("region", { name: /^(Результат|Result)$/ })).toContainText("2014");
      await expectUsable(page);
    }
  });
}

test("the consist of the published example is built, and fills the form", async ({ page }) => {
  await open(page, "certificate");
  await page.getByRole("button", { name: "Добавить группу вагонов" }).click();
  for (const [at, [count, tare]] of (
    [
      ["1", "45"],
      ["7", "50"],
      ["10", "55"],
    ] as const
  ).entries()) {
    await group(page, at + 1)
      .getByLabel("Число вагонов")
      .fill(count);
    await group(page, at + 1)
      .getByLabel("Тара вагона")
      .fill(tare);
  }
  await page.getByLabel("Вес состава по документам").fill("845 т");

  const filled = {
    ...{ weight: "980", axles: "78", requiredForce: "588", requiredHandBrakeAxles: "74", handBrakeAxles: "74" },
    ...{ "force@8": "32", "force@9": "252", "force@10": "400", "force@14": "84", totalAxles: "78", totalForce: "768" },
  };
  for (const [field, text] of Object.entries(filled)) await expect(blank(page, field)).toHaveText(text);
  await expect(verdict(page)).toContainText("Нажатия хватает");
  await expect(page.getByRole("link", { name: "Узнать допустимую скорость" })).toHaveCount(0);
});

test("a short train goes on to the speed calculator, and Back returns to its consist", async ({ page }) => {
  await open(page, "certificate");
  await page.getByRole("button", { name: "грузовой" }).click();
  await group(page, 2).getByLabel("Тормоз выключен").check();
  // 45 × 88 + 10 × 24 = 4200 t needs 1386 тс, and has 45 × 4 × 7 = 1260.
  await expect(blank(page, "requiredForce")).toHaveText("1386 (33)");
  await expect(blank(page, "totalForce")).toHaveText("1260");

  await page.getByRole("link", { name: "Узнать допустимую скорость" }).click();
  await expect(page.getByLabel("Вес поезда")).toHaveValue("4200");
  // 30 тс per 100 t: 80 − 3 × 2 = 74, rounded down to 70.
  await expect(verdict(page)).toContainText(/70\sкм\/ч/);

  await page.goBack();
  await expect(group(page, 2).getByLabel("Тормоз выключен")).toBeChecked();
  await page.goBack();
  await expect(page.getByLabel("Серия локомотива")).toHaveValue("ЭП1");
});

test("impossible entries are each explained beside their field, and survive a reload", async ({ page }) => {
  await open(page, "certificate");
  const entries = [
    [page.getByLabel("Серия локомотива"), "ЧС77", /Ближайшая: ЧС7/],
    [group(page, 1).getByLabel("Число вагонов"), "10 000", /не больше 1\s?000/],
    [page.getByLabel("Вес состава по документам"), "-845", /не меньше 1/],
  ] as const;
  for (const [field, text] of entries) await field.fill(text);
  await page.reload();
  for (const [field, text, message] of entries) {
    await expect(field).toHaveValue(text);
    await expect(field).toHaveAccessibleDescription(message);
  }
  await expect(verdict(page)).toContainText("Исправьте 3 поля");
  await expect(blank(page, "weight")).toHaveCount(0);
  await expectUsable(page);

  await page.getByRole("button", { name: "Подставить ЧС7" }).click();
  await expect(page.getByLabel("Серия локомотива")).toHaveValue("ЧС7");
  await page.locator("[data-result-bar] button").click();
  await expect(entries[1][0]).toBeFocused();
});

test("the consist is edited by keyboard alone, with the result in view", async ({ page }) => {
  await open(page, "certificate");
  await page.getByRole("button", { name: "Убрать группу 2" }).focus();
  for (const key of ["Enter", "Tab", "Enter"]) await page.keyboard.press(key);
  await expect(page.getByLabel("Группа 2: тип вагонов")).toBeFocused();
  await page.keyboard.press("Tab");
  await page.keyboard.type("3");
  // 135 + 7 × (50 + 6) + 3 × (52 + 4) = 695 t; 6 × 14 + 40 × 9 = 444 тс.
  const bar = page.locator("[data-result-bar] button");
  await expect(bar).toContainText(/Есть 444\sтс, требуется 417\sтс/);
  await expect(bar).toBeInViewport({ ratio: 1 });
  await bar.press("Enter");
  await expect(verdict(page)).toBeInViewport({ ratio: 1 });
});

test("the result bar never covers the field that has the focus", async ({ page }) => {
  await open(page, "certificate");
  await page.getByLabel("Местные правила").focus();
  for (let presses = 0; presses < 15; presses++) {
    await page.keyboard.press("Shift+Tab");
    const bar = await page.locator("[data-result-bar]").boundingBox();
    const focused = await page.locator(":focus").boundingBox();
    expect(focused?.y).toBeGreaterThanOrEqual(bar ? bar.y + bar.height : Infinity);
  }
  await expect(page.getByLabel("Категория поезда")).toBeFocused();
});

test("on a wide screen the verdict stays beside the last field", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 600 });
  await open(page, "speed");
  await page.getByLabel("Где стоит поезд").focus();
  await expect(verdict(page)).toBeInViewport({ ratio: 1 });
});

test("ВУ-45 prints alone on one sheet, as a training copy that names its edition", async ({ page }) => {
  await open(page, "certificate");
  await page.getByLabel("Местные правила").selectOption("sverdlovsk-2015");
  await page.getByText("Вписать номер, дату и замеры").click();
  await page.getByLabel("Поезд №").fill("222");
  await page.emulateMedia({ media: "print" });

  await expect(blank(page, "train")).toHaveText("222");
  const printed = await page.locator("body").innerText();
  for (const text of ["СПРАВКА", "Учебный экземпляр", "Правила 2014", "СВЕРД-204"]) expect(printed).toContain(text);
  for (const text of ["Калькуляторы", "Учебное пособие", "Категория поезда", "Решение по шагам"])
    expect(printed).not.toContain(text);
  const pdf = await page.pdf({ format: "A4" });
  expect(pdf.toString("latin1").match(/\/Type\s*\/Page\b/g)).toHaveLength(1);
});

test("speed follows the typing without a request, and shows a dispute that decides it", async ({ page, context }) => {
  await open(page, "speed");
  await context.setOffline(true);
  await page.getByLabel("Категория поезда").selectOption("passenger-120");
  await page.getByLabel("Вес поезда").fill("1 000");
  await page.getByLabel("Фактическое нажатие").fill("449");
  await expect(verdict(page)).toContainText("Отправлять запрещено");
  await page.getByLabel("Фактическое нажатие").fill("450,0");
  // Table III.2, row 1.
  for (const [gradient, speed] of Object.entries({ 4: 105, 8: 90, 13: 80 })) {
    await page.getByLabel("Руководящий спуск").fill(gradient);
    await expect(verdict(page)).toContainText(new RegExp(`^${speed}\\sкм/ч`));
  }
  await expect(page.getByRole("region", { name: "Решение по шагам" })).toContainText(/табл\.\sIII\.1/);
  await expect(page.getByRole("note")).toHaveCount(0);
  // On 13‰ the shortfall takes 110 − 80 km/h, and as much off the speed past a yellow.
  await page.getByLabel("Скорость на жёлтый").fill("70");
  await expect(result(page)).toContainText(/На жёлтый огонь\s*40\sкм\/ч/);

  await page.getByLabel("Руководящий спуск").fill("6");
  await expect(page.getByRole("note")).toContainText(/на спуске ровно 6.*Курс снимает 2/);
  await context.setOffline(false);
  await page.getByRole("note").getByRole("link").click();
  await expect(page).toHaveURL("/ru/edition#exactly-six");
});

test("skids are exchanged for hand brakes by the Rules, or by the local order", async ({ page }) => {
  await open(page, "skids?weight=3100&gradient=16&axleLoad=6");
  await expect(verdict(page)).toContainText("44 башмака");
  // 44 axles are needed. Each of the 20 missing takes a skid by the Rules, and each two of them by the order.
  await page.getByLabel("Осей с ручным тормозом").fill("24");
  await expect(verdict(page)).toContainText("20 башмаков");
  await page.getByLabel("Местные правила").selectOption("sverdlovsk-2015");
  await expect(verdict(page)).toContainText("10 башмаков");
  await page.getByRole("link", { name: "English" }).click();
  await expect(page.getByRole("region", { name: "Result" }).getByRole("status")).toContainText("10 skids");
});

test("a flat is judged by its depth or by its length", async ({ page }) => {
  await open(page, "wheel-flat");
  await page.getByLabel("Глубина ползуна").fill("1,5");
  await expect(verdict(page)).toContainText(/^70\sкм\/ч/);
  await page.getByLabel("Что измерено").selectOption("length");
  await page.getByLabel("Длина ползуна").fill("211");
  await page.getByLabel("Диаметр колеса").selectOption("950");
  await expect(verdict(page)).toContainText(/^10\sкм\/ч Без вращения/);
});

test("a mangled address is shown with its faults", async ({ page }) => {
  const mangled = [
    "certificate?category=%E0%A4%A&cars.5.kind=tram&cars.x=1&cars.99999999999.count=NaN&locomotive=%3Cb%3E%7Bx",
    `certificate?category=mixed&locomotive=${"Я".repeat(300)}`,
    "speed?weight=1e999&weight=&force=%00&greenAspect=maybe&category=constructor",
    "skids?gradient=41&overlay=__proto__",
    "wheel-flat?measure=width&vehicle=",
  ];
  for (const address of mangled) {
    await open(page, address);
    await expect(verdict(page)).toContainText("Расчёта пока нет");
    await expectUsable(page);
  }
});
