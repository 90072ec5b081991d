import { PrismaBetterSqlite3 } from "@prisma/adapter-better-sqlite3";
import { oncePerProcess } from "@/lib/runtime/once-per-process";
import { readSettings } from "@/lib/runtime/settings";
import { fileIdentity } from "./file-identity";
import { PrismaClient, type Prisma } from "./generated/client";
import { DatabaseLost } from "./storage-failure";

export type { Allowance, Attempt, AttemptItem, Check, Prisma, Ruling } from "./generated/client";
export type { Closer, ReviewTime, Role, RulingKind } from "./generated/enums";

export type Transaction = Prisma.TransactionClient;

type Model = Uncapitalize<Prisma.ModelName>;
type Reading = "findUnique" | "findFirst" | "findMany" | "count" | "aggregate" | "groupBy";
export type Reader = { [Name in Model]: Pick<PrismaClient[Name], Reading> };

function connect(readonly: boolean): PrismaClient {
  const url = readSettings().databaseFile;
  return new PrismaClient({ adapter: new PrismaBetterSqlite3({ url, readonly, fileMustExist: true }) });
}

export const read: () => Reader = oncePerProcess("reader", () => connect(true));

const opened = oncePerProcess("database-file", (): { file: string; identity?: string } => ({
  file: readSettings().databaseFile,
}));

/** SQLite goes on committing to a file that has been deleted or replaced, where nobody will find the data again. */
export function ensureDatabaseInPlace(): void {
  const state = opened();
  const identity = fileIdentity(state.file);
  state.identity ??= identity;
  if (!identity || identity !== state.identity) throw new DatabaseLost(`${state.file} is gone, or was replaced.`);
}

const writer = oncePerProcess("writer", () => ({
  client: connect(false),
  durable: false,
  queue: Promise.resolve() as Promise<unknown>,
}));

/**
 * The only way to write. The adapter has one connection, so a bare `create()` would join whichever transaction was
 * open and vanish if that one rolled back. The promise resolves once the commit is on disk.
 */
export function write<Result>(work: (transaction: Transaction) => Promise<Result>): Promise<Result> {
  const state = writer();
  // Queued here, because Prisma gives up on a transaction that waits long for its turn.
  const done = state.queue.then(async () => {
    ensureDatabaseInPlace();
    if (!state.durable) await state.client.$executeRaw`PRAGMA synchronous = FULL`;
    state.durable = true;
    const result = await state.client.$transaction(work, { maxWait: 30_000, timeout: 60_000 });
    ensureDatabaseInPlace();
    return result;
  });
  state.queue = done.catch(() => undefined);
  return done;
}
