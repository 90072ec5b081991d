import { test as base, expect, type BrowserContext } from "@playwright/test";

/** Fills with whatever the content security policy blocks, even where the page catches the error and logs nothing. */
export async function violationsIn(context: BrowserContext): Promise<string[]> {
  const violations: string[] = [];
  await context.exposeFunction("tellViolation", (text: string) => violations.push(text));
  await context.addInitScript(() =>
    addEventListener("securitypolicyviolation", ({ effectiveDirective, blockedURI }) =>
      Reflect.get(window, "tellViolation")(`${location.pathname} ${effectiveDirective} ${blockedURI}`),
    ),
  );
  return violations;
}

/** Every browser test derives from this one, and so fails if the policy blocks anything. */
export const testUnderPolicy = base.extend({
  context: async ({ context }, use) => {
    const violations = await violationsIn(context);
    await use(context);
    expect(violations, "blocked by the content security policy").toEqual([]);
  },
});
