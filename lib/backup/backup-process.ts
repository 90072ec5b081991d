// Run by daily.ts as a process of its own, with the database and the backup's name as its arguments.
import { BackupError } from "./backup-error";
import { writeBackup } from "./write-backup";

const [databaseFile = "", file = ""] = process.argv.slice(2);
try {
  writeBackup(databaseFile, file);
} catch (error) {
  if (!(error instanceof BackupError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
