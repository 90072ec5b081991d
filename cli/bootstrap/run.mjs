// This folder runs before anything is installed, so it is plain JavaScript and imports only Node itself.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

Object.assign(process.env, { NEXT_TELEMETRY_DISABLED: "1", CHECKPOINT_DISABLE: "1", PRISMA_HIDE_UPDATE_MESSAGE: "1" });

/**
 * Progress goes to stderr, which leaves stdout to a command's own result.
 * @param {string} message
 * @returns {void}
 */
export function say(message) {
  console.error(`▸ ${message}`);
}

/**
 * @param {string} message
 * @returns {never}
 */
export function stop(message) {
  console.error(`✗ ${message}`);
  process.exit(1);
}

/**
 * @param {string} file a script under node_modules
 * @returns {string}
 */
export const installed = (file) => path.join(ROOT, "node_modules", file);

/**
 * Runs a script with this same Node, so no shell is involved on any system.
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 * @returns {import("node:child_process").SpawnSyncReturns<string | Buffer>}
 */
export function node(args, options = {}) {
  return spawnSync(process.execPath, args, { cwd: ROOT, stdio: ["ignore", 2, 2], ...options });
}

/** The command line, as bundled. */
export const CLI = path.join(ROOT, "dist/main.js");

/**
 * An installed package has only these beside it. Every other package is bundled into dist/ or .next/.
 * @returns {string[]}
 */
export const runTimePackages = () =>
  Object.keys(JSON.parse(readFileSync(path.join(ROOT, "package.json"), "utf8")).dependencies);

/** @returns {void} */
export function ensureNodeIsRecent() {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  if (major < 20 || (major === 20 && minor < 19)) stop(`Node 20.19 or newer is needed; this is ${process.version}.`);
}
