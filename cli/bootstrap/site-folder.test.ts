import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { settingsIn } from "./site-folder.mjs";

const folder = mkdtempSync(path.join(tmpdir(), "avtotormoza-"));
afterAll(() => rmSync(folder, { recursive: true }));

function settingsFrom(content: string | Buffer, env: Record<string, string> = {}) {
  writeFileSync(path.join(folder, "settings.env"), content);
  return settingsIn(folder, env);
}

test("the environment wins over the file, and paths start from the site's folder", () => {
  expect(settingsFrom("PORT=80\nHOST=0.0.0.0\nDATABASE_URL=file:db/site.db", { PORT: "81" })).toMatchObject({
    PORT: "81",
    HOST: "0.0.0.0",
    DATA_DIR: path.join(folder, "data"),
    DATABASE_URL: `file:${path.join(folder, "db", "site.db")}`,
  });
});

test.each(["utf8", "utf16le"] as const)("reads what Windows writes in %s", (encoding) => {
  const text = "\ufeffDATA_DIR = данные депо \r\n\r\n# PORT=1\r\nHOST=0.0.0.0\r\n";
  const { DATA_DIR, HOST, PORT } = settingsFrom(Buffer.from(text, encoding));
  expect([DATA_DIR, HOST, PORT]).toEqual([path.join(folder, "данные депо"), "0.0.0.0", undefined]);
});

test.each([
  ['"D:\\new"', "D:\\new"],
  ["a#b=c$d", "a#b=c$d"],
  ["'a", "'a"],
  ['"a #b"', "a #b"],
  ["", ""],
])("takes %s as it stands", (written, value) => {
  expect(settingsFrom(`OIDC_CLIENT_SECRET=${written}`).OIDC_CLIENT_SECRET).toBe(value);
});

test("a lone carriage return ends a comment", () => {
  expect(settingsFrom("# depot\rPORT=80\r").PORT).toBe("80");
});

test("refuses a comment after a value, which would name some other, empty folder", () => {
  expect(() => settingsFrom("DATA_DIR=depot  # new disk")).toThrow(/^DATA_DIR, on line 1 .* its own line/);
});

test("names a mistyped line without repeating it", () => {
  expect(() => settingsFrom("PORT=80\nSECRET hunter")).toThrow(/^Line 2 of .*settings\.env must look like(?!.*hunter)/);
  expect(() => settingsFrom("port=80")).toThrow("Line 1");
});

test("names a setting that does not exist, without its value", () => {
  expect(() => settingsFrom("PORT=80\nDATABSE_URL=hunter")).toThrow(/^DATABSE_URL, on line 2 of (?!.*hunter)/);
});

test("refuses Windows-1251, which would name some other, empty folder", () => {
  expect(() => settingsFrom(Buffer.from("DATA_DIR=\xe4\xe5\xef\xee", "latin1"))).toThrow("as UTF-8");
});

test("SETTINGS_FILE names another file, which must exist, or none", () => {
  writeFileSync(path.join(folder, "second.env"), "PORT=82");
  expect(settingsFrom("PORT=80", { SETTINGS_FILE: "second.env" }).PORT).toBe("82");
  expect(settingsFrom("PORT=80", { SETTINGS_FILE: "" }).PORT).toBeUndefined();
  expect(() => settingsIn(folder, { SETTINGS_FILE: "third.env" })).toThrow(/third\.env cannot be read \(ENOENT\)/);
});
