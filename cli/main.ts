import { Command } from "commander";
import { BackupError } from "@/lib/backup/backup-error";
import { MigrationError } from "@/lib/db/migrate";
import { storageCause } from "@/lib/db/storage-failure";
import { SettingError } from "@/lib/runtime/settings";
import { backupCommand, restoreCommand } from "./commands/backup";
import { contentCommand } from "./commands/content";
import { crashTestCommand } from "./commands/crash-test";
import { prepareCommand } from "./commands/prepare";
import { questionsCommand } from "./commands/questions";
import { rosterCommand } from "./commands/roster";
import { userCommand } from "./commands/user";

const program = new Command("avtotormoza")
  .addCommand(contentCommand)
  .addCommand(questionsCommand)
  .addCommand(rosterCommand)
  .addCommand(userCommand)
  .addCommand(backupCommand)
  .addCommand(restoreCommand)
  .addCommand(crashTestCommand)
  .addCommand(prepareCommand, { hidden: true });

try {
  await program.parseAsync();
} catch (error) {
  // A full disk or a folder that cannot be written is for the operator to mend, and needs no stack trace.
  const fromSystem = error instanceof Error && "code" in error && /^(E[A-Z]+|SQLITE_\w+)$/.test(String(error.code));
  if (fromSystem) program.error(`✗ ${error.message}. Check DATA_DIR and DATABASE_URL.`);
  const cause = storageCause(error);
  if (cause) program.error(`✗ The database could not be used (${cause}). Check the disk, DATA_DIR and DATABASE_URL.`);
  if (error instanceof SettingError || error instanceof MigrationError || error instanceof BackupError)
    program.error(`✗ ${error.message}`);
  throw error;
}
