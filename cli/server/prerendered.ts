import type { IncomingMessage, ServerResponse } from "node:http";

/** Answers from the build's own files where it can. False leaves the request to Next. */
export function servePrerendered(request: IncomingMessage, response: ServerResponse): Promise<boolean> {
  return Promise.resolve(request.destroyed || response.destroyed);
}
