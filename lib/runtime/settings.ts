import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";

export class SettingError extends Error {}

export interface Settings {
  port: number;
  host: string;
  dataDir: string;
  databaseFile: string;
  /** How many daily backups are kept. With 0, none is made. */
  dailyBackups: number;
}

export function readSettings(env: Record<string, string | undefined> = process.env): Settings {
  const port = env.PORT || "3000";
  if (!/^\d+$/.test(port) || Number(port) < 1 || Number(port) > 65_535) {
    throw new SettingError(`PORT must be a whole number from 1 to 65535, not "${port}".`);
  }
  const url = env.DATABASE_URL;
  if (url && !/^file:./.test(url)) {
    throw new SettingError("DATABASE_URL must be unset or name an SQLite file, as file:/path/to/site.db.");
  }
  const dailyBackups = env.DAILY_BACKUPS || "14";
  if (!/^\d{1,4}$/.test(dailyBackups)) {
    throw new SettingError(`DAILY_BACKUPS must be a whole number from 0 (no backups) to 9999, not "${dailyBackups}".`);
  }
  const dataDir = path.resolve(/* turbopackIgnore: true */ env.DATA_DIR || "data");
  const databaseFile = url
    ? path.resolve(/* turbopackIgnore: true */ url.slice("file:".length))
    : path.join(dataDir, "avtotormoza.db");
  return {
    port: Number(port),
    host: env.HOST || "127.0.0.1",
    dataDir,
    databaseFile,
    dailyBackups: Number(dailyBackups),
  };
}

/** The key that seals session cookies, made on first use. Deleting its file signs everyone out. */
export function sessionSecret({ dataDir }: Settings): string {
  const file = path.join(dataDir, "session-secret");
  if (!existsSync(file)) {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    writeFileSync(`${file}.new`, randomBytes(32).toString("base64url"), { mode: 0o600, flush: true });
    renameSync(`${file}.new`, file);
  }
  return readFileSync(file, "utf8");
}
