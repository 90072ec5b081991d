import AxeBuilder from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";
import { testUnderPolicy } from "./content-policy";
import { startSite, type Site } from "./site";

export { expect };

/** Tests that only read share one site. A console error, or a request to another host, fails any test. */
export const test = testUnderPolicy.extend<{ site: Site }, { sharedSite: Site }>({
  sharedSite: [
    async ({}, use) => {
      const site = await startSite();
      await use(site);
      await site.stop();
    },
    { scope: "worker", timeout: 180_000 },
  ],
  site: ({ sharedSite }, use) => use(sharedSite),
  baseURL: ({ site }, use) => use(site.origin),
  context: async ({ context, site }, use) => {
    const faults: string[] = [];
    context.on("weberror", (error) => faults.push(String(error.error())));
    context.on("console", (message) => {
      // The browser itself logs each refused request, and tests make those on purpose.
      if (message.type() === "error" && !message.text().startsWith("Failed to load resource"))
        faults.push(message.text());
    });
    context.on("request", (request) => {
      if (/^http/.test(request.url()) && !request.url().startsWith(site.origin))
        faults.push(`fetched ${request.url()}`);
    });
    await use(context);
    expect(faults).toEqual([]);
  },
});

/** Each of these tests gets an empty database. */
export const testOnEmptySite = test.extend({
  site: async ({}, use) => {
    const site = await startSite();
    await use(site);
    await site.stop();
  },
});

/** No sideways scroll, and no serious accessibility finding. */
export async function expectUsable(page: Page): Promise<void> {
  const overflow = await page.evaluate(
    () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
  );
  expect(overflow, `sideways scroll on ${page.url()}`).toBe(0);
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(
    serious.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`),
    `axe on ${page.url()}`,
  ).toEqual([]);
}
