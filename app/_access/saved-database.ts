import Database from "better-sqlite3";
import { readSettings } from "@/lib/runtime/settings";

export interface SavedDatabase {
  /** Every row of every table, as it is now. */
  rows(): string[];
  /** Undoes everything since the saving. */
  restore(): Promise<void>;
  close(): void;
}

export async function saveDatabase(): Promise<SavedDatabase> {
  const { databaseFile } = readSettings();
  const live = new Database(databaseFile, { readonly: true });
  await live.backup(`${databaseFile}.saved`);
  const saved = new Database(`${databaseFile}.saved`);
  const tables = live.prepare<[], string>("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();
  const queries = tables.map((table) => live.prepare(`SELECT '${table}', * FROM "${table}"`));
  const rows = (): string[] => queries.flatMap((query) => query.all().map((row) => JSON.stringify(row)));
  const original = rows().join();
  return {
    rows,
    async restore() {
      if (rows().join() !== original) await saved.backup(databaseFile);
    },
    close: () => [live, saved].forEach((database) => database.close()),
  };
}
