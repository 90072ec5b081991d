import { read, type Check } from "@/lib/db";
import { isExerciseId } from "@/lib/tasks/exercises/ids";
import { cutOff } from "./clock";

export async function reviewIsDue({ id, review, reviewReleasedAt, closesAt }: Check): Promise<boolean> {
  if (review === "handIn" || reviewReleasedAt) return true;
  if (review === "onRelease" || !closesAt || closesAt > new Date()) return false;
  // Whoever was given extra time may still be writing.
  const stillOpen = { handedInAt: null, startedAt: { lt: closesAt }, deadline: { gte: cutOff(new Date()) } };
  return (await read().attempt.count({ where: { checkId: id, ...stillOpen } })) === 0;
}

export async function isSitting(userId: string): Promise<boolean> {
  const open = { handedInAt: null, deadline: { gte: cutOff(new Date()) } };
  return (await read().attempt.count({ where: { userId, ...open } })) > 0;
}

/** Says of a task whether its key must be kept from this learner. `variant` is the stored JSON. */
export type Withheld = (taskId: string, variant: string) => boolean;

/**
 * During an attempt every key is withheld. After it, until its review is due, those of its own questions and variants
 * are, wherever else they turn up: in practice, or in the review of another attempt.
 */
export async function withheldFrom(userId: string): Promise<Withheld> {
  if (await isSitting(userId)) return () => true;
  const delayed = await read().check.findMany({
    where: { attempts: { some: { userId } }, review: { not: "handIn" }, reviewReleasedAt: null },
  });
  const waiting: string[] = [];
  for (const check of delayed) if (!(await reviewIsDue(check))) waiting.push(check.id);
  if (waiting.length === 0) return () => false;

  const items = await read().attemptItem.findMany({
    where: { attempt: { userId, checkId: { in: waiting } } },
    select: { taskId: true, variant: true },
  });
  const identity = (taskId: string, variant: string): string => (isExerciseId(taskId) ? variant : taskId);
  const held = new Set(items.map(({ taskId, variant }) => identity(taskId, variant)));
  return (taskId, variant) => held.has(identity(taskId, variant));
}
