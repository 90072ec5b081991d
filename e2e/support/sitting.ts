import type { Page } from "@playwright/test";
import { setUp, switchTo } from "./people";
import type { Site } from "./site";

export async function beginDemoCheck(page: Page, site: Site) {
  const passwords = await setUp(page, site, { demo: true });
  await switchTo(page, "demo-learner", passwords["demo-learner"] ?? "");
  await page.getByRole("button", { name: "Начать проверку" }).click();
  await page.waitForURL(/attempts/);
  return { passwords, attemptId: page.url().split("/").at(-1) ?? "" };
}

export const openItem = (page: Page, position: number) =>
  page.getByRole("button", { name: new RegExp(`^${position}:`) }).click();
export const skids = (page: Page) => page.locator("input[name=skids]");
export const saved = (page: Page) => page.getByText("Сохранено", { exact: true });

export function statusOf(page: Page, method: string, address: string, body?: object): Promise<number> {
  const init = { method, body: body && JSON.stringify(body) };
  return page.evaluate(async ([address, init]) => (await fetch(address, init)).status, [address, init] as const);
}
