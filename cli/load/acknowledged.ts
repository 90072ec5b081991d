import type { SavedAnswer } from "@/lib/exams/sitting";

/** Each save writes a field of its own, in turn, so that a lost one is not hidden by the next. */
const FIELDS = 30;

export const answerOf = (revision: number): SavedAnswer["answer"] => ({
  [`note${revision % FIELDS}`]: String(revision),
});

/** The acknowledged revisions of an item whose entry is gone. A later one in the same field replaces it rightly. */
export function lostOf(acknowledged: number[], held: SavedAnswer["answer"]): number[] {
  return acknowledged.filter((revision) => !(Number(held[`note${revision % FIELDS}`]) >= revision));
}
