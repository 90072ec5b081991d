import type { IncomingMessage, ServerResponse } from "node:http";
import { gzip } from "node:zlib";

const TAKES_GZIP = /\bgzip\b(?!\s*;\s*q=0(?![.\d]*[1-9]))/;
const PAGE = /^text\/(html|x-component)/;
/** A fifth larger than at the usual 6, for half the work. */
const LEVEL = 3;

export const takesGzip = ({ headers }: IncomingMessage): boolean => TAKES_GZIP.test(headers["accept-encoding"] ?? "");

/**
 * Gathers a page that Next streams, and compresses it in one piece. Next would compress and send each of its dozens of
 * fragments alone, and no page here shows anything before it is whole. Any other answer is left to Next.
 */
export function gzipPageWhole(request: IncomingMessage, response: ServerResponse): void {
  if (request.method !== "GET" || !takesGzip(request)) return;
  const flushHeaders = response.flushHeaders.bind(response);
  // Next calls this just before it streams a body.
  response.flushHeaders = (): void => {
    const isPage = PAGE.test(String(response.getHeader("content-type")));
    const isSettled =
      response.headersSent || response.hasHeader("content-length") || response.hasHeader("content-encoding");
    if (!isPage || isSettled) return flushHeaders();

    response.appendHeader("vary", "Accept-Encoding").setHeader("content-encoding", "gzip");
    response.writeHead(response.statusCode);
    const end = response.end.bind(response);
    const fragments: Uint8Array[] = [];
    let ended = false;
    Object.assign(response, {
      write(fragment: Uint8Array | string): boolean {
        fragments.push(typeof fragment === "string" ? Buffer.from(fragment) : fragment);
        return true;
      },
      end(last?: Uint8Array | string): ServerResponse {
        if (ended) return response;
        ended = true;
        if (last) response.write(last);
        gzip(Buffer.concat(fragments.splice(0)), { level: LEVEL, chunkSize: 64 * 1024 }, (error, packed) =>
          error ? response.destroy(error) : end(packed),
        );
        return response;
      },
    });
  };
}
