import { execFileSync, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { request } from "node:http";
import { createServer } from "node:https";
import path from "node:path";
import type { Site } from "./site";

/** Node cannot make a certificate itself. */
export const hasOpenssl = (): boolean => spawnSync("openssl", ["version"]).status === 0;

/** Ends TLS in front of a site, as a depot's proxy would. Resolves to the function that stops it. */
export async function startTlsProxy(port: number, { loopback, dataDir }: Site): Promise<() => void> {
  const [key, cert] = [path.join(dataDir, "proxy.key"), path.join(dataDir, "proxy.crt")];
  const making = "req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=classroom.test".split(" ");
  execFileSync("openssl", [...making, "-keyout", key, "-out", cert], { stdio: "ignore" });

  const server = createServer({ key: readFileSync(key), cert: readFileSync(cert) }, (asked, response) => {
    const headers = { ...asked.headers, "x-forwarded-proto": "https" };
    const onward = request(loopback, { path: asked.url, method: asked.method, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers)),
    );
    asked.pipe(onward.on("error", () => response.destroy()));
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return () => server.close().closeAllConnections();
}
