import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, expect, it } from "vitest";

const folder = mkdtempSync(path.join(tmpdir(), "avtotormoza-"));
const [file, dataDir] = [path.join(folder, "questions.txt"), path.join(folder, "data")];
writeFileSync(file, "Цвет? {=синий ~серый}\n\nРасскажите. {}\n");
afterAll(() => rmSync(folder, { recursive: true, force: true }));

function run(...words: string[]) {
  const command = ["cli/bootstrap/cli.mjs", "questions", "import", "--json", ...words];
  const env = { ...process.env, DATA_DIR: dataDir, DATABASE_URL: "" };
  const { status, stdout } = spawnSync(process.execPath, command, { encoding: "utf8", env });
  return { status, ...(JSON.parse(stdout) as object) };
}

it("reads with no database, then imports once", { timeout: 180_000 }, () => {
  const read = { status: 0, questions: [{ type: "single", prompt: "Цвет?" }], problems: [{ line: 3 }] };
  expect(run(file, "--dry-run")).toMatchObject(read);
  expect(existsSync(dataDir)).toBe(false);
  expect(run(file, "--topic", "rigging")).toMatchObject({ questions: [{ novelty: "new", held: false }] });
  expect(run(file)).toMatchObject({ status: 0, questions: [{ novelty: "known" }] });
});

it("exits 1 for a file that is not there", { timeout: 60_000 }, () => {
  expect(run(path.join(folder, "none.txt"), "--dry-run")).toMatchObject({ status: 1, questions: [] });
});
