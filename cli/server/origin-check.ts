import type { IncomingMessage } from "node:http";

export const isWrite = ({ method }: IncomingMessage): boolean =>
  method !== "GET" && method !== "HEAD" && method !== "OPTIONS";

/** A browser always sends `Origin` with a write. A script sends neither header, and has no one else's cookies. */
export function isFromElsewhere({ headers }: IncomingMessage, ownOrigin: string): boolean {
  const { origin = ownOrigin, "sec-fetch-site": site = "same-origin" } = headers;
  return origin !== ownOrigin || (site !== "same-origin" && site !== "none");
}
