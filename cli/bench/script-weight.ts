import { gzipSync } from "node:zlib";
import type { SiteClient } from "../load/site-client";

/** The gzipped size of every script that a page names, but for those that only an outdated browser fetches. */
export async function scriptKilobytes(client: SiteClient, html: string): Promise<number> {
  const named = html.replace(/<script[^>]*\bnoModule\b[^>]*>/gi, "").match(/static\/chunks\/[\w.~-]+\.js/g) ?? [];
  let bytes = 0;
  for (const path of new Set(named)) {
    const response = await client.fetch(`/_next/${path}`);
    if (!response.ok) throw new Error(`${path} answered ${response.status}.`);
    bytes += gzipSync(await response.arrayBuffer()).length;
  }
  return bytes / 1000;
}
