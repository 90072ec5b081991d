import { Command, InvalidArgumentError } from "commander";

const upTo =
  (most: number) =>
  (text: string): number => {
    if (!/^[1-9]\d*$/.test(text) || Number(text) > most)
      throw new InvalidArgumentError(`Give a whole number from 1 to ${most}.`);
    return Number(text);
  };

export const crashTestCommand = new Command("crash-test")
  .description("kill a temporary site with SIGKILL while learners answer; exits 1 if an acknowledged answer is lost")
  .option("--kills <count>", "how many times", upTo(200), 20)
  .option("--learners <count>", "how many answer at once", upTo(500), 50)
  .option("--json", "print one JSON value")
  .action(async ({ kills, learners, json }: { kills: number; learners: number; json?: boolean }) => {
    const { crashTest } = await import("../load/crash-test");
    const report = await crashTest(kills, learners, (line) => console.error(line));
    const { acknowledged, interrupted, lost } = report;
    console.log(
      json ? JSON.stringify(report) : `${acknowledged} acknowledged, ${interrupted} interrupted, ${lost} lost`,
    );
    if (lost > 0 || acknowledged === 0) process.exitCode = 1;
  });
