import { createServer } from "node:http";
import { networkInterfaces } from "node:os";
import { CLI, node, ROOT, stop } from "./run.mjs";
import { ensureBuilt, ensureInstalled } from "./set-up.mjs";

const dev = process.argv.includes("--dev");

ensureInstalled();
const prepared = node([...CLI, "prepare"], { stdio: ["ignore", "pipe", 2] });
if (prepared.status !== 0) process.exit(1);
/** @type {{ host: string, port: number, setupToken: string | null }} */
const { host, port, setupToken } = JSON.parse(String(prepared.stdout));
if (!dev) ensureBuilt();

Object.assign(process.env, { NODE_ENV: dev ? "development" : "production" });
const { default: next } = await import("next");
const site = next({ dev, dir: ROOT, hostname: host, port });
await site.prepare();

const handle = site.getRequestHandler();
const server = createServer((request, response) => void handle(request, response));
server.on("error", (error) => stop(error.message));
server.listen(port, host, () => {
  const origins = addresses().map((address) => `http://${address}:${port}`);
  console.log(`\nАвтотормоза: ${origins.join("  ")}`);
  if (setupToken) {
    console.log("\nСоздайте администратора по одноразовой ссылке / Create the administrator with this one-time link:");
    console.log(`${origins[0]}/ru/setup?token=${setupToken}\n`);
  }
});

for (const signal of ["SIGINT", "SIGTERM"]) {
  process.once(signal, () => {
    server.close(() => process.exit(0));
    setTimeout(() => process.exit(0), 5000);
  });
}

/**
 * Addresses that a browser can open; "every interface" is not one.
 * @returns {string[]}
 */
function addresses() {
  if (host !== "0.0.0.0" && host !== "::") return [host.includes(":") ? `[${host}]` : host];
  const own = Object.values(networkInterfaces()).flatMap((list) => list ?? []);
  return [
    "127.0.0.1",
    ...own.filter(({ family, internal }) => family === "IPv4" && !internal).map(({ address }) => address),
  ];
}
