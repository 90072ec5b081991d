import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { afterAll, expect, test } from "vitest";
import { gzipPageWhole } from "./whole-gzip";

const TEXT = "<h1>Тормоза</h1>".repeat(5000);

const server = createServer((request, response) => {
  gzipPageWhole(request, response);
  response.statusCode = 404;
  response.setHeader("content-type", String(request.headers["x-type"])).setHeader("vary", "rsc").flushHeaders();
  // Cut inside a letter, and ended twice, as a stream's close and its owner both do.
  const bytes = Buffer.from(TEXT);
  response.write(bytes.subarray(0, 5));
  setImmediate(() => {
    response.write(bytes.subarray(5));
    response.end("конец");
    response.end();
  });
});
await once(server.listen(0, "127.0.0.1"), "listening");
afterAll(() => void server.close());

test.each([
  ["text/html; charset=utf-8", "gzip, br", "gzip", "rsc, Accept-Encoding"],
  ["text/x-component", "gzip", "gzip", "rsc, Accept-Encoding"],
  ["text/html", "identity", null, "rsc"],
  ["text/html", "gzip;q=0", null, "rsc"],
  ["application/pdf", "gzip", null, "rsc"],
])("%s, for one who takes %s, arrives whole with encoding %s", async (type, accepted, encoding, vary) => {
  const response = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}`, {
    headers: { "x-type": type, "accept-encoding": accepted },
  });
  expect([response.status, response.headers.get("content-encoding"), response.headers.get("vary")]).toEqual([
    404,
    encoding,
    vary,
  ]);
  expect(await response.text()).toBe(`${TEXT}конец`);
});
