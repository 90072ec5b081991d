import type { Prisma } from "@/lib/db";
import type { Viewer } from "./viewer";

// Ownership is part of every query, so that no caller can forget to check it.

/** Leaves out deactivated people, as every roster and count must. */
export const ACTIVE = { deactivatedAt: null } as const satisfies Prisma.UserWhereInput;

export function crewsOf(viewer: Viewer): Prisma.CrewWhereInput {
  return viewer.role === "administrator" ? {} : { instructorId: viewer.id };
}

/** The people whose accounts and results the viewer manages. */
export function chargesOf(viewer: Viewer): Prisma.UserWhereInput {
  return viewer.role === "administrator"
    ? { role: { not: "administrator" } }
    : { role: "learner", crew: { is: crewsOf(viewer) } };
}

export function attemptsManagedBy(viewer: Viewer): Prisma.AttemptWhereInput {
  return { check: { crew: crewsOf(viewer) } };
}

/** A learner's own attempts, or those that the viewer manages. */
export function attemptsSeenBy(viewer: Viewer): Prisma.AttemptWhereInput {
  return viewer.role === "learner" ? { userId: viewer.id } : attemptsManagedBy(viewer);
}
