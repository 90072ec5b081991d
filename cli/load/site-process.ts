import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

export interface SiteProcess {
  pid: number;
  /** What it printed until it was ready. */
  output: string;
  end(signal: NodeJS.Signals): Promise<void>;
}

/** Starts the production build on loopback as `npm start` does, and resolves when it has printed `ready`. */
export async function launchSite(
  port: number,
  settings: Record<string, string> = {},
  ready = /Автотормоза: http/,
): Promise<SiteProcess> {
  const env = { ...process.env, PORT: String(port), HOST: "127.0.0.1", ...settings };
  const server = spawn(process.execPath, ["cli/bootstrap/start.mjs"], { env });
  const exited = once(server, "exit");
  let output = "";
  await new Promise<void>((resolve, reject) => {
    const listen = (chunk: Buffer): void => {
      output += chunk.toString();
      if (ready.test(output)) resolve();
    };
    server.stdout.on("data", listen);
    server.stderr.on("data", listen);
    void exited.then(() => reject(new Error(`The site did not start:\n${output}`)), reject);
  });
  return {
    pid: server.pid ?? 0,
    output,
    async end(signal) {
      server.kill(signal);
      await exited;
    },
  };
}
