import { CLI, node, ROOT } from "./run.mjs";
import { ensureBuilt, ensureInstalled } from "./set-up.mjs";

const dev = process.argv.includes("--dev");

ensureInstalled();
const prepared = node([...CLI, "prepare"], { stdio: ["ignore", "pipe", 2] });
if (prepared.status !== 0) process.exit(1);
/** @type {{ setupToken: string | null }} */
const { setupToken } = JSON.parse(String(prepared.stdout));
if (!dev) ensureBuilt();

Object.assign(process.env, { NODE_ENV: dev ? "development" : "production" });
(await import("tsx/esm/api")).register();
const { serve } = await import("../server/serve");
await serve({ root: ROOT, dev, setupToken });
