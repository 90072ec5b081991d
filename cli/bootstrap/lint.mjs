import { installed, node, say, stop } from "./run.mjs";
import { ensureInstalled } from "./set-up.mjs";

// The route types come first: ESLint and tsc both read them.
const STEPS = [
  { name: "Route types", script: "next/dist/bin/next", args: ["typegen"] },
  { name: "ESLint", script: "eslint/bin/eslint.js", args: ["--max-warnings", "0", "."] },
  { name: "Prettier", script: "prettier/bin/prettier.cjs", args: ["--check", "."] },
  { name: "TypeScript", script: "typescript/bin/tsc", args: [] },
];

ensureInstalled();
for (const { name, script, args } of STEPS) {
  say(name);
  if (node([installed(script), ...args], { stdio: "inherit" }).status !== 0) stop(`${name} failed.`);
}
