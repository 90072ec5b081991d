import { Refusal } from "@/lib/runtime/refusal";
import type { StorageTrouble } from "@/lib/runtime/storage-trouble";

const FULL = /^(SQLITE_FULL|ENOSPC|EDQUOT)$/;
const UNAVAILABLE = /^SQLITE_(CANTOPEN|IOERR|READONLY|PERM|BUSY|LOCKED|PROTOCOL|CORRUPT|NOTADB)/;
/** The driver gives this one no code. */
const NO_FOLDER = "Cannot open database because the directory does not exist";

/** The file that this process opened is no longer the one at the database's path. */
export class DatabaseLost extends Error {}

interface DriverFailure extends Error {
  code?: unknown;
  cause?: { originalCode?: unknown };
  meta?: { driverAdapterError?: DriverFailure };
}

/** Prisma reports SQLite's code in one of three places, as it fails to connect, to run a statement or to commit. */
function codeOf(error: DriverFailure): string {
  return String((error.meta?.driverAdapterError ?? error).cause?.originalCode ?? error.code ?? error.message);
}

function troubleOf(error: Error): StorageTrouble | undefined {
  const code = codeOf(error as DriverFailure);
  if (FULL.test(code)) return "disk-full";
  if (UNAVAILABLE.test(code) || code === NO_FOLDER || error instanceof DatabaseLost) return "database-unavailable";
  return undefined;
}

/** What the system said, if the error is a failure of the disk or the database. */
export const storageCause = (error: unknown): string | undefined =>
  error instanceof Error && troubleOf(error) ? codeOf(error as DriverFailure) : undefined;

/** Logs a failure of the disk or the database and turns it into a 503. Any other error is returned as it is. */
export function explainStorageFailure(error: unknown): unknown {
  const trouble = error instanceof Error && troubleOf(error);
  if (!trouble) return error;
  console.error(`A request was refused (${trouble}): ${storageCause(error)}`);
  return new Refusal(trouble, { status: 503 });
}
