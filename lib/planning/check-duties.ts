import { read, type Prisma } from "@/lib/db";
import { closeOverdue } from "@/lib/exams/closing";
import { stands } from "@/lib/exams/renewal";
import { inEachLocale } from "@/lib/language/locales";
import { groupBy, type Duty, type Person } from "./duty";
import { checkStanding, firstDueOf } from "./standing";

/** The checks set for `people`, who are those that `user` selects, and the passes that they brought from other crews. */
export async function checkDuties(user: Prisma.UserWhereInput, people: Person[], now: Date): Promise<Duty[]> {
  await closeOverdue({ user });
  const [checks, results] = await Promise.all([
    read().check.findMany({
      where: { OR: [{ crew: { members: { some: user } } }, { attempts: { some: { user, passed: true } } }] },
      select: { id: true, title: true, crewId: true, createdAt: true, dueAt: true, closesAt: true, recurs: true },
      orderBy: [{ createdAt: "asc" }, { id: "asc" }],
    }),
    read().attempt.findMany({
      where: { user, handedInAt: { not: null } },
      select: {
        ...{ userId: true, checkId: true, number: true, startedAt: true, handedInAt: true },
        ...{ passed: true, revokedAt: true, expiresAt: true },
      },
      orderBy: { number: "asc" },
    }),
  ]);
  const titles = new Map(checks.map(({ id, title }) => [id, title]));
  const resultsOf = groupBy(results, ({ userId }) => userId);
  const passesIn = groupBy(results.filter(stands), ({ checkId }) => checkId);
  const members = groupBy(people, ({ crewId }) => crewId);
  const byId = new Map(people.map((person) => [person.id, person]));

  return checks.flatMap((check): Duty[] => {
    const standingOf = (person: Person): Duty["people"][number] => {
      const all = resultsOf.get(person.id) ?? [];
      const own = all.filter(({ checkId }) => checkId === check.id);
      // A check that is set anew under the same title takes over from the old one, once it is passed.
      const since = own.at(-1)?.startedAt ?? check.createdAt;
      const takenOver = all.some(
        (each) =>
          each.checkId !== check.id &&
          titles.get(each.checkId) === check.title &&
          stands(each) &&
          each.startedAt > since,
      );
      if (takenOver) return { person, state: "done", by: null };
      // Only its own crew can sit a check again.
      return {
        person,
        ...checkStanding({ ...check, recurs: check.recurs && person.crewId === check.crewId }, own, now),
      };
    };
    const { id, crewId } = check;
    const duty = { id, kind: "check", title: inEachLocale(() => check.title), href: `/checks#${id}` } as const;
    const holders = new Set(passesIn.get(id)?.flatMap(({ userId }) => byId.get(userId) ?? []));
    const moved = [...holders].filter((person) => person.crewId !== crewId);
    return [
      { ...duty, crewId, dueAt: firstDueOf(check), people: (members.get(crewId) ?? []).map(standingOf) },
      ...Array.from(
        groupBy(moved, (person) => person.crewId ?? ""),
        ([crewId, them]) => ({ ...duty, crewId, dueAt: null, inherited: true, people: them.map(standingOf) }),
      ),
    ].filter((each) => each.people.length > 0);
  });
}
