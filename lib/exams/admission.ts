import type { Allowance, Attempt, Check } from "@/lib/db";
import { minutesAfter } from "./clock";

export type Admission =
  | { state: "may-start" | "sitting" | "passed" | "no-attempts" | "closed" }
  | { state: "not-open" | "waiting"; until: Date };

export const attemptsFor = (check: Check, allowance?: Allowance): number =>
  check.attemptsAllowed + (allowance?.extraAttempts ?? 0);

/** Whether a learner may begin an attempt now, and if not, why. `attempts` are theirs, oldest first. */
export function admissionOf(check: Check, attempts: Attempt[], allowance: Allowance | undefined, now: Date): Admission {
  const last = attempts.at(-1);
  if (last && !last.handedInAt) return { state: "sitting" };
  if (check.opensAt && now < check.opensAt) return { state: "not-open", until: check.opensAt };
  if (allowance?.admitted) return { state: "may-start" };
  if (attempts.some(({ passed, revokedAt }) => passed && !revokedAt)) return { state: "passed" };
  if (attempts.length >= attemptsFor(check, allowance)) return { state: "no-attempts" };

  const from = last?.handedInAt ? minutesAfter(last.handedInAt, check.waitMinutes) : now;
  if (check.closesAt && (now >= check.closesAt || from >= check.closesAt)) return { state: "closed" };
  return from > now ? { state: "waiting", until: from } : { state: "may-start" };
}
