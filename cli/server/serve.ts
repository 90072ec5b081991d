import { once } from "node:events";
import { createServer } from "node:http";
import next from "next";
import { readSettings } from "@/lib/runtime/settings";
import { announce } from "./announce";
import { builtFilesIn } from "./built-files";
import { servePrerendered } from "./prerendered";
import { serveSitting } from "./sitting-routes";

export interface Serving {
  /** The folder that holds the build. */
  root: string;
  dev: boolean;
  setupToken: string | null;
}

export async function serve({ root, dev, setupToken }: Serving): Promise<void> {
  const { host, port } = readSettings();
  const site = next({ dev, dir: root, hostname: host, port });
  await site.prepare();

  const handle = site.getRequestHandler();
  const built = builtFilesIn(dev ? undefined : root);
  const server = createServer((request, response) => {
    void servePrerendered(built, request, response).then(async (served) => served || (await serveSitting(request, response)) || handle(request, response));
  });
  server.keepAliveTimeout = 65_000;
  await once(server.listen(port, host), "listening");
  announce(host, port, setupToken);

  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.once(signal, () => {
      server.close(() => process.exit(0));
      setTimeout(() => process.exit(0), 5000);
    });
  }
}
