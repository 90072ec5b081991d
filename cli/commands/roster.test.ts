import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";

const folder = mkdtempSync(path.join(tmpdir(), "roster-"));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(path.join(folder, "list.csv"), "Таб. №;ФИО;Бригада\n007;Ли Ян;Первая\n008;;Первая\n");

function run(data: string, ...args: string[]) {
  const env = { ...process.env, INIT_CWD: folder, DATA_DIR: path.join(folder, data), DATABASE_URL: "" };
  const command = ["cli/bootstrap/cli.mjs", "roster", "import", "--json", ...args];
  const { status, stdout } = spawnSync(process.execPath, command, { encoding: "utf8", env });
  return { status, ...JSON.parse(stdout) };
}

test("a dry run needs no database, and a failed run makes none", () => {
  const report = {
    people: [{ personnelNumber: "007", fullName: "Ли Ян", position: null, crew: "Первая" }],
    problems: [{ line: 3, message: expect.stringContaining("008") }],
  };
  expect(run("none", "list.csv", "--dry-run")).toMatchObject({ status: 0, ...report });
  expect(run("none", "list.csv")).toMatchObject({ status: 1, ...report });
  expect(run("none", "missing.csv", "--dry-run")).toMatchObject({
    status: 1,
    people: [],
    problems: [{ message: expect.stringContaining("missing.csv") }],
  });
  expect(existsSync(path.join(folder, "none"))).toBe(false);
}, 120_000);

test("a run on a fresh folder makes an instructor, and never writes over saved passwords", () => {
  const args = ["list.csv", "--skip-problems", "--slips", "slips.csv"];
  expect(run("fresh", ...args)).toMatchObject({
    status: 0,
    counts: { new: 1 },
    newInstructor: { login: "instructor" },
  });
  expect(run("fresh", ...args)).toMatchObject({ status: 1, written: false });
  expect(readFileSync(path.join(folder, "slips.csv"), "utf8")).toMatch(/007.*;Ли Ян;Первая;\w{4}-\w{4}-\w{4}/);
}, 120_000);
