import { networkInterfaces } from "node:os";

/** Addresses that a browser can open; "every interface" is not one. */
function addressesOf(host: string): string[] {
  if (host !== "0.0.0.0" && host !== "::") return [host.includes(":") ? `[${host}]` : host];
  const own = Object.values(networkInterfaces()).flatMap((list) => list ?? []);
  return [
    "127.0.0.1",
    ...own.filter(({ family, internal }) => family === "IPv4" && !internal).map(({ address }) => address),
  ];
}

export function announce(host: string, port: number, setupToken: string | null): void {
  const origins = addressesOf(host).map((address) => `http://${address}:${port}`);
  console.log(`\nАвтотормоза: ${origins.join("  ")}`);
  if (!setupToken) return;
  console.log("\nСоздайте администратора по одноразовой ссылке / Create the administrator with this one-time link:");
  console.log(`${origins[0]}/ru/setup?token=${setupToken}\n`);
}
