import { CLI, node } from "./run.mjs";
import { ensureInstalled } from "./set-up.mjs";

ensureInstalled();
process.exitCode = node([...CLI, ...process.argv.slice(2)], { stdio: "inherit" }).status ?? 1;
