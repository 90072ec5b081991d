import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import Database from "better-sqlite3";

export class MigrationError extends Error {}

interface Applied {
  name: string;
  checksum: string;
}

/**
 * Applies the migrations that the database lacks, each whole or not at all, and returns their names.
 * Prisma's own migrator is a separate download, which a depot's network may block.
 */
export function migrate(databaseFile: string, folder = path.resolve("prisma/migrations")): string[] {
  const shipped = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name)
    .sort()
    .map((name) => {
      const sql = readFileSync(path.join(folder, name, "migration.sql"), "utf8").replaceAll("\r\n", "\n");
      return { name, sql, checksum: createHash("sha256").update(sql).digest("hex") };
    });

  mkdirSync(path.dirname(databaseFile), { recursive: true, mode: 0o700 });
  const database = new Database(databaseFile);
  try {
    database.pragma("journal_mode = WAL");
    database.pragma("synchronous = FULL");
    // Prisma alters a table by rebuilding it. With foreign keys on, dropping the old one would delete its children.
    database.pragma("foreign_keys = OFF");
    database.exec("CREATE TABLE IF NOT EXISTS _migrations (name TEXT PRIMARY KEY, checksum TEXT NOT NULL)");

    const applied = database.prepare<[], Applied>("SELECT name, checksum FROM _migrations").all();
    for (const { name, checksum } of applied) {
      const known = shipped.find((migration) => migration.name === name);
      if (!known) throw new MigrationError(`The database was written by a newer release (it has migration ${name}).`);
      if (known.checksum !== checksum) throw new MigrationError(`Migration ${name} was changed after it was applied.`);
    }

    const pending = shipped.filter(({ name }) => !applied.some((migration) => migration.name === name));
    for (const { name, sql, checksum } of pending) {
      database.transaction(() => {
        database.exec(sql);
        if (database.prepare("PRAGMA foreign_key_check").get())
          throw new MigrationError(`Migration ${name} breaks a link.`);
        database.prepare("INSERT INTO _migrations VALUES (?, ?)").run(name, checksum);
      })();
    }
    return pending.map(({ name }) => name);
  } finally {
    database.close();
  }
}
