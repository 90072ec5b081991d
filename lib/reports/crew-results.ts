import { read } from "@/lib/db";
import { decisiveOf, summaryOf, type AttemptSummary } from "@/lib/exams/attempt-summary";
import { closeOverdue } from "@/lib/exams/closing";
import { byName } from "@/lib/people/name-order";
import { ACTIVE, crewsOf } from "@/lib/people/ownership";
import type { Viewer } from "@/lib/people/viewer";
import { FINISHED } from "@/lib/practice/finished";

export interface Member {
  id: string;
  login: string;
  fullName: string;
  position: string | null;
  lessonsRead: number;
  hasAttempts: boolean;
}

export interface CheckResults {
  id: string;
  title: string;
  passMark: number;
  assignedAt: Date;
  /** One for every member, begun or not. */
  rows: { member: Member; attempt?: AttemptSummary }[];
}

/** The crew's people by name, and its checks, newest first. Empty for a crew that is not the viewer's. */
export async function crewResults(
  viewer: Viewer,
  crewId: string,
): Promise<{ members: Member[]; checks: CheckResults[] }> {
  const where = { crewId, crew: { is: crewsOf(viewer) } };
  await closeOverdue({ check: where });
  const [users, checks] = await Promise.all([
    read().user.findMany({
      where: { ...where, ...ACTIVE },
      select: {
        id: true,
        login: true,
        fullName: true,
        position: true,
        _count: { select: { attempts: true, progress: { where: { percent: FINISHED } } } },
      },
    }),
    read().check.findMany({ where, include: { attempts: true }, orderBy: { createdAt: "desc" } }),
  ]);
  const members = users
    .map(({ _count, ...user }) => ({ ...user, lessonsRead: _count.progress, hasAttempts: _count.attempts > 0 }))
    .sort(byName);

  return {
    members,
    checks: checks.map(({ id, title, passMark, createdAt, attempts }) => {
      const rows = members.map((member) => {
        const decisive = decisiveOf(attempts.filter(({ userId }) => userId === member.id));
        return { member, attempt: decisive && summaryOf(decisive) };
      });
      return { id, title, passMark, assignedAt: createdAt, rows };
    }),
  };
}
