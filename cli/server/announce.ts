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

/** For a person to read, so it goes past the log. */
export function announce(
  { host, port, publicUrl }: { host: string; port: number; publicUrl?: URL },
  setupToken: string | null,
): void {
  const own = addressesOf(host).map((address) => `http://${address}:${port}`);
  const lines = ["", `Автотормоза: ${publicUrl ? `${publicUrl.origin} → ` : ""}${own.join("  ")}`];
  if (setupToken) {
    lines.push(
      "",
      "Создайте администратора по одноразовой ссылке / Create the administrator with this one-time link:",
      `${publicUrl?.origin ?? own[0]}/ru/setup?token=${setupToken}`,
    );
  }
  process.stdout.write(`${lines.join("\n")}\n\n`);
}
