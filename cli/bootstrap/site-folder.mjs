import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import util from "node:util";

/**
 * The settings of the site that is run from a folder: the environment's, then those of its `settings.env`, with
 * relative paths resolved against the folder.
 * @param {string} folder
 * @param {Record<string, string | undefined>} env
 * @returns {Record<string, string | undefined> & { DATA_DIR: string }}
 */
export function settingsIn(folder, env) {
  const settings = { ...writtenIn(path.join(folder, "settings.env")), ...env };
  const databaseFile = /^file:(.+)/.exec(settings.DATABASE_URL ?? "")?.[1];
  return {
    ...settings,
    ...(databaseFile && { DATABASE_URL: `file:${path.resolve(folder, databaseFile)}` }),
    DATA_DIR: path.resolve(folder, settings.DATA_DIR || "data"),
  };
}

/**
 * @param {string} file
 * @returns {Record<string, string | undefined>}
 */
function writtenIn(file) {
  if (!existsSync(file)) return {};
  const bytes = readFileSync(file);
  // Windows PowerShell writes UTF-16, and Notepad may begin UTF-8 with a mark, which the decoder drops.
  const text = new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8").decode(bytes);
  return { ...util.parseEnv(text) };
}
