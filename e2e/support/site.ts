import type { ChildProcess } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { freePort, launchSite } from "@/cli/load/site-process";
import { createDatabase, type SiteDatabase } from "./database";

export interface Site {
  /** For the browser. */
  origin: string;
  /** For requests made by the test itself. */
  loopback: string;
  /** As printed by the first start. */
  setupPath: string;
  dataDir: string;
  query: SiteDatabase["query"];
  process(): ChildProcess;
  /** Kills the site, and starts it again on the same data. */
  restart(meanwhile?: () => Promise<unknown>): Promise<void>;
  stop(): Promise<void>;
}

export const SETUP_LINK = /\/ru\/setup\?token=[\w-]+(?=\s)/;

/** Starts the production build as `npm start` does, on an empty database of its own. */
export async function startSite(more: Record<string, string> = {}): Promise<Site> {
  const dataDir = mkdtempSync(path.join(tmpdir(), "avtotormoza-"));
  const port = await freePort();
  const database = await createDatabase(dataDir);
  const settings = { DATA_DIR: dataDir, DATABASE_URL: database.url, ...more };
  let server = await launchSite(port, settings, SETUP_LINK);

  return {
    origin: `http://classroom.test:${port}`,
    loopback: `http://127.0.0.1:${port}`,
    setupPath: SETUP_LINK.exec(server.output)?.[0] ?? "",
    dataDir,
    query: database.query,
    process: () => server.process,
    async restart(meanwhile) {
      await server.end("SIGKILL");
      await meanwhile?.();
      server = await launchSite(port, settings);
    },
    async stop() {
      await server.end("SIGTERM");
      await database.drop();
      rmSync(dataDir, { recursive: true, force: true });
    },
  };
}
