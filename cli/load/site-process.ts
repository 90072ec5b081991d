import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/** For clients that save as fast as they can. The limits are out of reach, not off, so their cost is still measured. */
export const UNLIMITED = { RATE_LIMIT_PERSON: "1000000", RATE_LIMIT_ADDRESS: "1000000" };

export interface SiteProcess {
  pid: number;
  process: ChildProcess;
  /** What it printed until it was ready. */
  output: string;
  end(signal: NodeJS.Signals): Promise<void>;
}

/**
 * Starts the production build on loopback as `npm start` does, and resolves when it has printed `ready`.
 * A `probe` is a module to load into it, which is given a channel to this process.
 */
export async function launchSite(
  port: number,
  settings: Record<string, string> = {},
  ready = /Автотормоза: http/,
  probe?: URL,
): Promise<SiteProcess> {
  const env = { ...process.env, PORT: String(port), HOST: "127.0.0.1", SETTINGS_FILE: "", ...settings };
  const server = spawn(process.execPath, [...(probe ? ["--import", probe.href] : []), "cli/bootstrap/start.mjs"], {
    env,
    stdio: ["ignore", "pipe", "pipe", probe ? "ipc" : "ignore"],
  });
  const exited = once(server, "exit");
  let output = "";
  await new Promise<void>((resolve, reject) => {
    const listen = (chunk: Buffer): void => {
      if (ready.test(output)) return;
      output += chunk.toString();
      if (ready.test(output)) resolve();
    };
    server.stdout?.on("data", listen);
    server.stderr?.on("data", listen);
    void exited.then(() => reject(new Error(`The site did not start:\n${output}`)), reject);
  });
  return {
    pid: server.pid ?? 0,
    process: server,
    output,
    async end(signal) {
      server.kill(signal);
      await exited;
    },
  };
}
