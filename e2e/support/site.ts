import Database from "better-sqlite3";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { freePort, launchSite } from "@/cli/load/site-process";

export interface Site {
  /** For the browser. */
  origin: string;
  /** For requests made by the test itself. */
  loopback: string;
  /** As printed by the first start. */
  setupPath: string;
  dataDir: string;
  /** Runs SQL on the site's database: to see what it holds, or to move a deadline in place of waiting for it. */
  query<Row>(sql: string, ...values: (string | number | Date)[]): Promise<Row[]>;
  /** Kills the site, and starts it again on the same data. */
  restart(meanwhile?: () => Promise<unknown>): Promise<void>;
  stop(): Promise<void>;
}

const SETUP_LINK = /\/ru\/setup\?token=[\w-]+(?=\s)/;

/** Starts the production build as `npm start` does, on an empty database of its own. */
export async function startSite(): Promise<Site> {
  const dataDir = mkdtempSync(path.join(tmpdir(), "avtotormoza-"));
  const port = await freePort();
  const settings = { DATA_DIR: dataDir, DATABASE_URL: "" };
  let server = await launchSite(port, settings, SETUP_LINK);

  return {
    origin: `http://classroom.test:${port}`,
    loopback: `http://127.0.0.1:${port}`,
    setupPath: SETUP_LINK.exec(server.output)?.[0] ?? "",
    dataDir,
    async query<Row>(sql: string, ...values: (string | number | Date)[]) {
      const database = new Database(path.join(dataDir, "avtotormoza.db"));
      const bound = values.map((value) => (value instanceof Date ? value.toISOString().replace("Z", "+00:00") : value));
      const statement = database.prepare(sql);
      const rows = statement.reader ? statement.all(...bound) : (statement.run(...bound), []);
      database.close();
      return rows as Row[];
    },
    async restart(meanwhile) {
      await server.end("SIGKILL");
      await meanwhile?.();
      server = await launchSite(port, settings);
    },
    async stop() {
      await server.end("SIGTERM");
      rmSync(dataDir, { recursive: true, force: true });
    },
  };
}
