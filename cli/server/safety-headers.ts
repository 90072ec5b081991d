import { randomUUID } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import path from "node:path";
import { filePolicy, inlineScriptHashes, pagePolicy } from "./content-policy";

// Cross-Origin-Opener-Policy is not among them: over plain HTTP a browser reports it as an error.
const ALWAYS = Object.entries({
  "x-content-type-options": "nosniff",
  "x-frame-options": "DENY",
  "referrer-policy": "same-origin",
  "cross-origin-resource-policy": "same-origin",
  "permissions-policy": "camera=(), microphone=(), geolocation=()",
});
const BEHIND_TLS = Object.entries({
  "strict-transport-security": "max-age=15552000",
  "cross-origin-opener-policy": "same-origin",
});

/** Next may answer any request with one of its two last-resort pages, which are built ahead. */
export function lastResortScripts(root: string): string {
  const files = ["_not-found", "_global-error"].map((page) => path.join(root, ".next/server/app", `${page}.html`));
  const pages = files.filter((file) => existsSync(file)).map((file) => readFileSync(file, "utf8"));
  return inlineScriptHashes(pages.join("")).join(" ");
}

/** `scripts` are the sources allowed besides the site's files and this request's nonce. */
export function setSafetyHeaders(
  { url = "", headers }: IncomingMessage,
  response: ServerResponse,
  { secure, scripts }: { secure: boolean; scripts: string },
): void {
  for (const [name, value] of secure ? [...ALWAYS, ...BEHIND_TLS] : ALWAYS) response.setHeader(name, value);
  const policy = (url.startsWith("/api/") ? filePolicy : pagePolicy)(`'nonce-${randomUUID()}' ${scripts}`);
  response.setHeader("content-security-policy", policy);
  // Next takes the nonce from the request, where the sender must have no say.
  headers["content-security-policy"] = policy;
  delete headers["content-security-policy-report-only"];
}
