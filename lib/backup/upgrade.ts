import { migrate } from "@/lib/db/migrate";
import type { Settings } from "@/lib/runtime/settings";
import { failingAs } from "./backup-error";
import { inBackups, rotate, timeStamp } from "./backups-folder";
import { writeBackup } from "./write-backup";

/** A service that restarts after a failing migration must not fill the disk with its backups. */
const KEPT_FOR_A_MIGRATION = 3;

/** Brings the site's database up to this release, and says so on stderr. Without a backup, nothing is migrated. */
export function upgradeDatabase(settings: Settings, folder?: string): void {
  const { databaseFile } = settings;
  const backUp = (next: string): void =>
    failingAs("Nothing was migrated", () => {
      const series = `before-${next}-`;
      const { file } = writeBackup(databaseFile, inBackups(settings, `${series}${timeStamp()}.db`));
      rotate(file, (name) => name.startsWith(series) && name.endsWith("Z.db"), KEPT_FOR_A_MIGRATION);
      console.error(`▸ Backed up the database to ${file}`);
    });
  for (const name of migrate(databaseFile, folder, backUp))
    console.error(`▸ Applied migration ${name} to ${databaseFile}`);
}
