/** Its message is for the operator, and needs no stack trace. */
export class BackupError extends Error {}

/** Runs `work`, and reports any failure as one sentence that ends in its cause. */
export function failingAs<Result>(outcome: string, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    throw new BackupError(`${outcome}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
  }
}
