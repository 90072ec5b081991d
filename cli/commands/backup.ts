import { Command } from "commander";
import { restoreBackup } from "@/lib/backup/restore";
import { writeBackup } from "@/lib/backup/write-backup";
import { readSettings } from "@/lib/runtime/settings";
import { typedPath } from "../typed-file";

interface Options {
  json?: boolean;
  force?: boolean;
}

function report<Result>({ json }: Options, work: () => Result, lines: (result: Result) => string[]): void {
  try {
    const result = work();
    console.log(json ? JSON.stringify(result) : lines(result).join("\n"));
  } catch (error) {
    if (json && error instanceof Error) console.log(JSON.stringify({ error: { message: error.message } }));
    throw error;
  }
}

export const backupCommand = new Command("backup")
  .description("write the whole database to one checked file; the site may be running")
  .argument("<file>", "a new file, in a folder that exists")
  .option("--force", "replace the file if it exists")
  .option("--json", "print one JSON value")
  .action((file: string, options: Options) =>
    report(
      options,
      () => writeBackup(readSettings().databaseFile, typedPath(file), options),
      (backup) => [`Backed up to ${backup.file} (${backup.bytes} bytes).`],
    ),
  );

export const restoreCommand = new Command("restore")
  .description("check a backup, then replace the database with it and keep the old one; stop the site first")
  .argument("<file>", "a backup made by this release or an older one")
  .option("--json", "print one JSON value")
  .action((file: string, options: Options) =>
    report(
      options,
      () => restoreBackup(readSettings(), typedPath(file)),
      ({ database, migrated, replaced }) => [
        ...migrated.map((name) => `Applied migration ${name}.`),
        `Restored ${database} from ${typedPath(file)}.`,
        ...(replaced ? [`The previous database is kept as ${replaced}`] : []),
      ],
    ),
  );
