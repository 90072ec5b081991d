import { installed, node, say, stop } from "./run.mjs";
import { ensureBuilt, ensureInstalled } from "./set-up.mjs";

ensureInstalled();
say("Unit tests");
if (node([installed("vitest/vitest.mjs"), "run"], { stdio: "inherit" }).status !== 0) stop("Unit tests failed.");

ensureBuilt();
say("Browser tests");
if (node([installed("@playwright/test/cli.js"), "test"], { stdio: "inherit" }).status !== 0)
  stop("Browser tests failed.");
