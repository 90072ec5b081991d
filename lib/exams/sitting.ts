import { isDeepStrictEqual } from "node:util";
import { course } from "@/lib/course";
import type { Blueprint } from "@/lib/course/exams";
import { write, type Transaction } from "@/lib/db";
import type { Viewer } from "@/lib/people/viewer";
import { BASE_EDITION } from "@/lib/rules/base";
import { found, Refusal } from "@/lib/runtime/refusal";
import { grade, unreadableIn, type Variant } from "@/lib/tasks";
import { answerSchema } from "@/lib/tasks/answer-schema";
import type { Answer } from "@/lib/tasks/task";
import { summaryOf, type AttemptSummary } from "./attempt-summary";
import { markOf } from "./mark";
import { drawPaper, type PaperItem } from "./paper";

export async function createAttempt(
  transaction: Transaction,
  owner: { checkId: string; userId: string; startedAt?: Date },
  paper: (PaperItem & { answer?: Answer })[],
): Promise<string> {
  const data = paper.map(({ variant, answer = {}, ...item }, at) => ({
    ...item,
    position: at + 1,
    variant: JSON.stringify(variant),
    answer: JSON.stringify(answer),
  }));
  const attempt = await transaction.attempt.create({
    data: { ...owner, edition: BASE_EDITION, contentVersion: course().version, items: { createMany: { data } } },
  });
  return attempt.id;
}

/** Returns the learner's attempt at this check, drawing the paper if there is none yet. */
export function startAttempt(viewer: Viewer, checkId: string): Promise<string> {
  return write(async (transaction) => {
    const check = found(
      await transaction.check.findFirst({ where: { id: checkId, crew: { members: { some: { id: viewer.id } } } } }),
    );
    const owner = { checkId, userId: viewer.id };
    const begun = await transaction.attempt.findFirst({ where: owner });
    if (begun) return begun.id;

    const paper = drawPaper(JSON.parse(check.blueprint) as Blueprint, course());
    if (paper.length === 0) throw new Refusal("check-outdated", { status: 409 });
    return createAttempt(transaction, owner, paper);
  });
}

export interface SavedAnswer {
  answer: Answer;
  /** The sender raises it with every change, so that a late save cannot replace a newer one. */
  revision: number;
}

/**
 * Changes only the fields sent, so a window that has not seen the others cannot erase them.
 * Returns what the item holds afterwards; `saved` is false when that is newer than what was sent.
 */
export function saveAnswer(
  viewer: Viewer,
  attemptId: string,
  position: number,
  sent: SavedAnswer,
): Promise<SavedAnswer & { saved: boolean }> {
  return write(async (transaction) => {
    const item = found(
      await transaction.attemptItem.findFirst({
        where: { attemptId, position, attempt: { userId: viewer.id } },
        select: { answer: true, revision: true, attempt: { select: { handedInAt: true } } },
      }),
    );
    if (item.attempt.handedInAt) throw new Refusal("handed-in", { status: 409 });
    const held = JSON.parse(item.answer) as Answer;
    const answer = { ...held, ...sent.answer };
    if (sent.revision <= item.revision)
      return { answer: held, revision: item.revision, saved: isDeepStrictEqual(held, answer) };
    if (!answerSchema.safeParse(answer).success) throw new Refusal("bad-request", { field: "answer" });

    await transaction.attemptItem.updateMany({
      where: { attemptId, position },
      data: { answer: JSON.stringify(answer), revision: sent.revision, savedAt: new Date() },
    });
    return { answer, revision: sent.revision, saved: true };
  });
}

/** Grades what was saved. A second call changes nothing. */
export function handIn(viewer: Viewer, attemptId: string): Promise<AttemptSummary> {
  return write((transaction) => closeAttempt(transaction, { id: attemptId, userId: viewer.id }, new Date()));
}

export async function closeAttempt(
  transaction: Transaction,
  where: { id: string; userId: string },
  handedInAt: Date,
): Promise<AttemptSummary> {
  const attempt = found(
    await transaction.attempt.findFirst({ where, include: { check: true, items: { orderBy: { position: "asc" } } } }),
  );
  if (attempt.handedInAt) return summaryOf(attempt);

  const items = attempt.items.map(({ position, variant, answer }) => ({
    position,
    variant: JSON.parse(variant) as Variant,
    answer: JSON.parse(answer) as Answer,
  }));
  const unreadable = items.filter(({ variant, answer }) => Object.keys(unreadableIn(variant, answer)).length > 0);
  if (unreadable.length > 0) {
    throw new Refusal("unreadable-items", {
      status: 422,
      values: { positions: unreadable.map(({ position }) => position).join(", ") },
    });
  }

  const scores: string[] = [];
  for (const { position, variant, answer } of items) {
    const given = grade(variant, answer);
    scores.push(given.score);
    await transaction.attemptItem.updateMany({
      where: { attemptId: attempt.id, position },
      data: { grade: JSON.stringify(given) },
    });
  }
  const data = { ...markOf(scores, attempt.check.passMark), handedInAt };
  return summaryOf(await transaction.attempt.update({ where: { id: attempt.id }, data }));
}
