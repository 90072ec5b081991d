import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { readSettings } from "@/lib/runtime/settings";
import { migrate } from "./migrate";

/** For tests: points this process at a new, migrated database, and returns what removes it. */
export function openScratchDatabase(): () => void {
  const dataDir = mkdtempSync(path.join(tmpdir(), "avtotormoza-"));
  Object.assign(process.env, { DATA_DIR: dataDir, DATABASE_URL: "" });
  migrate(readSettings().databaseFile);
  return () => {
    // Windows does not remove a file that the clients still hold open.
    if (process.platform !== "win32") rmSync(dataDir, { recursive: true, force: true });
  };
}
