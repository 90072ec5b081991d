import { course } from "@/lib/course";
import { itemCount, questionsFor, type Blueprint } from "@/lib/course/exams";
import { AUDIENCES } from "@/lib/course/fields";
import { read, write } from "@/lib/db";
import { crewsOf } from "@/lib/people/ownership";
import type { Viewer } from "@/lib/people/viewer";
import { found, Refusal } from "@/lib/runtime/refusal";
import { typedLine, typedWhole } from "@/lib/runtime/typed-text";
import { EXERCISE_IDS } from "@/lib/tasks/exercises/ids";
import { summaryOf, type AttemptSummary } from "./attempt-summary";

const LONGEST_TITLE = 120;
const MOST_ITEMS = 100;
export const MOST_OF_AN_EXERCISE = 5;

/** The assignment form as typed: `title`, `passMark`, `audience`, `questions.<lesson>` and `exercises.<id>`. */
export type TypedCheck = Record<string, string | undefined>;

function acceptBlueprint(typed: TypedCheck): Blueprint {
  const audience = AUDIENCES.find((each) => each === typed.audience);
  const counts = (group: string, limits: [id: string, most: number][]): Record<string, number> =>
    Object.fromEntries(
      limits.flatMap(([id, most]) => {
        const field = `${group}.${id}`;
        const count = typedWhole(typed[field]?.trim() || "0", field, 0, most);
        return count > 0 ? [[id, count]] : [];
      }),
    );
  const blueprint = {
    audience,
    questions: counts(
      "questions",
      Array.from(course().lessons, ([id, lesson]) => [id, questionsFor(lesson, audience).length]),
    ),
    exercises: counts(
      "exercises",
      EXERCISE_IDS.map((id) => [id, MOST_OF_AN_EXERCISE]),
    ),
  };
  const items = itemCount(blueprint);
  if (items < 1 || items > MOST_ITEMS) throw new Refusal("item-count", { values: { items, most: MOST_ITEMS } });
  return blueprint;
}

export function assignCheck(viewer: Viewer, crewId: string, typed: TypedCheck): Promise<string> {
  return write(async (transaction) => {
    found(await transaction.crew.findFirst({ where: { id: crewId, ...crewsOf(viewer) } }));
    const title = typedLine(typed.title ?? "", "title", LONGEST_TITLE);
    const passMark = typedWhole(typed.passMark ?? "", "passMark", 1, 100);
    const blueprint = JSON.stringify(acceptBlueprint(typed));
    return (await transaction.check.create({ data: { crewId, title, passMark, blueprint } })).id;
  });
}

/** Takes back a check that was assigned by mistake. One that somebody has begun is part of the record and stays. */
export function withdrawCheck(viewer: Viewer, id: string): Promise<void> {
  return write(async (transaction) => {
    found(await transaction.check.findFirst({ where: { id, crew: crewsOf(viewer) } }));
    if (await transaction.attempt.count({ where: { checkId: id } })) throw new Refusal("has-attempts", { status: 409 });
    await transaction.check.delete({ where: { id } });
  });
}

export interface AssignedCheck {
  id: string;
  title: string;
  passMark: number;
  items: number;
  assignedAt: Date;
  attempt?: AttemptSummary;
}

/** A learner's checks, newest first. */
export async function checksOf(viewer: Viewer): Promise<AssignedCheck[]> {
  if (!viewer.crewId) return [];
  const checks = await read().check.findMany({
    where: { crewId: viewer.crewId },
    include: { attempts: { where: { userId: viewer.id } } },
    orderBy: { createdAt: "desc" },
  });
  return checks.map(({ id, title, passMark, blueprint, createdAt, attempts: [attempt] }) => ({
    ...{ id, title, passMark, assignedAt: createdAt },
    items: itemCount(JSON.parse(blueprint) as Blueprint),
    attempt: attempt && summaryOf(attempt),
  }));
}
