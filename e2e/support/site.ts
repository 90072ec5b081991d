import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";

export interface Site {
  /** For the browser. */
  origin: string;
  /** For requests made by the test itself. */
  loopback: string;
  /** As printed by the first start. */
  setupPath: string;
  dataDir: string;
  stop(): Promise<void>;
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/** Starts the production build as `npm start` does, on an empty database of its own. */
export async function startSite(): Promise<Site> {
  const dataDir = mkdtempSync(path.join(tmpdir(), "avtotormoza-"));
  const port = await freePort();
  const env = { ...process.env, PORT: String(port), HOST: "127.0.0.1", DATA_DIR: dataDir, DATABASE_URL: "" };
  const server = spawn(process.execPath, ["cli/bootstrap/start.mjs"], { env });

  let output = "";
  const setupPath = await new Promise<string>((resolve, reject) => {
    const listen = (chunk: Buffer): void => {
      output += chunk.toString();
      const link = /\/ru\/setup\?token=[\w-]+(?=\s)/.exec(output);
      if (link) resolve(link[0]);
    };
    server.stdout.on("data", listen);
    server.stderr.on("data", listen);
    server.on("exit", () => reject(new Error(`The site did not start:\n${output}`)));
  });

  return {
    origin: `http://classroom.test:${port}`,
    loopback: `http://127.0.0.1:${port}`,
    setupPath,
    dataDir,
    async stop() {
      server.kill();
      await once(server, "exit");
      rmSync(dataDir, { recursive: true, force: true });
    },
  };
}
