// Answers tasks from what the page shows. Exercises are worked here from the documents, without the rules core.
import type { Locator } from "@playwright/test";
import { course } from "@/lib/course";

const tidy = (text: string): string => text.replace(/\s+/g, " ").trim();
const figure = (text: string, pattern: RegExp): number => Number(pattern.exec(text)?.[1]?.replace(",", "."));
const fill = (task: Locator, field: string, value: number | string): Promise<void> =>
  task.locator(`input[name="${field}"]`).fill(String(value));
const total = (figures: number[]): number => figures.reduce((sum, each) => sum + each, 0);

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

const LOADS: [RegExp, number][] = [
  [/^СВ/, 2],
  [/^Мягкий/, 3],
  [/^Купейный:/, 4],
  [/^(Купейный с местами|Плацкартный|Вагон-ресторан)/, 6],
  [/^Некупейный неплацкартный/, 9],
];

export async function fillCertificate(task: Locator, { withoutLocomotiveWeight = false } = {}): Promise<void> {
  const consist = task.getByRole("list", { name: "Состав поезда" }).getByRole("listitem");
  await consist.first().waitFor();
  const [locomotive = "", ...lines] = (await consist.allInnerTexts()).map(tidy);
  const cars = lines.map((line) => ({
    count: figure(line, /: (\d+) вагон/),
    tare: figure(line, /тара (\d+)/),
    load: LOADS.find(([kind]) => kind.test(line))?.[1] ?? NaN,
  }));
  const carAxles = 4 * total(cars.map(({ count }) => count));
  const axles = carAxles + figure(locomotive, /осей — (\d+)/);
  const handBrakes = carAxles + figure(locomotive, /тормозом — (\d+)/);
  const weight =
    total(cars.map(({ count, tare, load }) => count * (tare + load))) +
    (withoutLocomotiveWeight ? 0 : figure(locomotive, /вес (\d+)/));

  const rows = new Map([[figure(locomotive, /нажатие ([\d,]+)/), axles - carAxles]]);
  for (const { count, tare } of cars) {
    const force = tare >= 53 ? 10 : tare >= 48 ? 9 : 8;
    rows.set(force, (rows.get(force) ?? 0) + count * 4);
  }
  await fill(task, "weight", `${weight.toLocaleString("ru")} т`);
  await fill(task, "axles", axles);
  await fill(task, "requiredForce", `${Math.ceil((weight * 60) / 100)} тс`);
  await fill(task, "requiredHandBrakeAxles", handBrakes);
  for (const [force, rowAxles] of rows) {
    await fill(task, `axles@${force}`, rowAxles);
    await fill(task, `force@${force}`, force * rowAxles);
  }
  await fill(task, "totalAxles", axles);
  await fill(task, "totalForce", total([...rows].map(([force, rowAxles]) => force * rowAxles)));
  await fill(task, "handBrakeAxles", handBrakes);
}

export async function decideSpeed(task: Locator): Promise<void> {
  await task.getByText("Оставшееся нажатие").waitFor();
  const text = tidy(await task.innerText());
  const gradient = figure(text, /спуск впереди (\d+)/);
  const perHundred =
    (100 * figure(text, /Оставшееся нажатие (\d+)/)) / figure(text, /Вес (?:состава|поезда с локомотивом) (\d+)/);
  const train = text.includes("Пассажирский поезд (")
    ? { norm: 60, minimum: 45, ban: 45, top: gradient > 10 ? 110 : 120, rate: gradient < 6 ? 1 : 2 }
    : text.includes("Порожний грузовой поезд")
      ? { norm: 55, minimum: 50, ban: 25, top: gradient > 10 ? 90 : 100, rate: 2 }
      : { norm: 33, minimum: 28, ban: 25, top: gradient > 10 ? 70 : 80, rate: 2 };

  await fill(task, "forcePerHundred", perHundred.toFixed(1).replace(".", ","));
  const decide = async (verdict: string, speed?: number): Promise<void> => {
    await task.getByLabel(verdict).check();
    if (speed) await fill(task, "speed", `${speed} км/ч`);
  };
  if (perHundred >= train.norm) return decide("Норма выполнена", train.top);
  const reduced = 5 * Math.floor((train.top - train.rate * Math.ceil(train.norm - perHundred)) / 5);
  if (perHundred >= train.minimum) return decide("со сниженной скоростью", reduced);
  return perHundred >= train.ban && gradient <= 10 ? decide("как исключение", 55) : decide("Отправлять запрещено");
}

/** Table III.4's upper figure, in tenths, from 8 to 30‰. From 8‰ its other two rows are the gradient less 2. */
const HEAVY_SKIDS: Record<number, number> = {
  8: 2,
  10: 3,
  12: 4,
  14: 4,
  16: 5,
  18: 6,
  20: 6,
  22: 7,
  24: 8,
  26: 8,
  28: 9,
  30: 10,
};

export async function holdTrain(task: Locator): Promise<void> {
  await task.getByText("Нагрузка на ось вагонов").waitFor();
  const text = tidy(await task.innerText());
  const column = 2 * Math.ceil(figure(text, /спуск (\d+)/) / 2);
  const weight = figure(text, /Вес состава (\d+)/);
  const heavy = figure(text, /на ось вагонов ([\d,]+)/) >= 10;
  const rate = heavy ? (HEAVY_SKIDS[column] ?? NaN) : column - 2;
  await fill(task, "skidRate", rate / 10);
  await fill(task, "skids", Math.ceil((weight * rate) / 1000));
  if (column > 20) return;

  const needed = Math.ceil((weight * (column - 2)) / 1000);
  await fill(task, "neededAxles", needed);
  await fill(task, "extraSkids", Math.ceil(Math.max(0, needed - figure(text, /в составе (\d+)/)) / (heavy ? 3 : 1)));
}
