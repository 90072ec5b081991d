import { expect, test } from "vitest";
import { wayBack } from "./way-back";

test.each([
  ["learner", true, false, "/checks"],
  ["instructor", true, false, "/account"],
  ["administrator", true, false, "/account"],
  ["instructor", false, true, "/checks/check"],
  ["instructor", false, false, "/people/person"],
] as const)("%s, own %s, managed %s: back to %s", (role, own, managed, href) => {
  expect(wayBack({ own, managed, checkId: "check", learnerId: "person" }, role).href).toBe(href);
});
