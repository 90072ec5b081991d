import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": fileURLToPath(new URL(".", import.meta.url)) } },
  test: {
    globalSetup: "cli/bootstrap/before-tests.mjs",
    // A checkout's own settings may name a real database.
    env: { SETTINGS_FILE: "", LOG_LEVEL: "silent" },
    include: ["{app,cli,components,lib}/**/*.test.ts"],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
