import { PrismaBetterSqlite3 } from "@prisma/adapter-better-sqlite3";
import { oncePerProcess } from "@/lib/runtime/once-per-process";
import { readSettings } from "@/lib/runtime/settings";
import { PrismaClient, type Prisma } from "./generated/client";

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
    if (!state.durable) await state.client.$executeRaw`PRAGMA synchronous = FULL`;
    state.durable = true;
    return state.client.$transaction(work, { maxWait: 30_000, timeout: 60_000 });
  });
  state.queue = done.catch(() => undefined);
  return done;
}
