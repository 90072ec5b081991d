import { read } from "@/lib/db";
import type { Locale } from "@/lib/language/locales";
import { crewsOf } from "@/lib/people/ownership";
import type { Viewer } from "@/lib/people/viewer";
import { present, type Variant, type View } from "@/lib/tasks";
import type { Answer, Grade } from "@/lib/tasks/task";
import { summaryOf, type AttemptSummary } from "./attempt-summary";
import type { SavedAnswer } from "./sitting";

export interface ItemView extends SavedAnswer {
  position: number;
  view: View;
  /** Present only once the attempt is handed in. */
  review?: { grade: Grade; topic: string };
}

export interface AttemptView extends AttemptSummary {
  title: string;
  passMark: number;
  edition: string;
  crewId: string;
  learner: { fullName: string; login: string; isDemo: boolean };
  /** The viewer is the one who sits it. */
  own: boolean;
  items: ItemView[];
}

/** An attempt as its learner or their instructor may see it. Keys, seeds and question ids stay behind. */
export async function viewAttempt(viewer: Viewer, id: string, locale: Locale): Promise<AttemptView | null> {
  const attempt = await read().attempt.findFirst({
    where: viewer.role === "learner" ? { id, userId: viewer.id } : { id, check: { crew: crewsOf(viewer) } },
    include: {
      check: { select: { title: true, passMark: true, crewId: true } },
      user: { select: { fullName: true, login: true, isDemo: true } },
      items: { orderBy: { position: "asc" } },
    },
  });
  if (!attempt) return null;
  return {
    ...summaryOf(attempt),
    ...attempt.check,
    edition: attempt.edition,
    learner: attempt.user,
    own: attempt.userId === viewer.id,
    items: attempt.items.map(({ position, variant, answer, revision, grade, topic }) => ({
      position,
      view: present(JSON.parse(variant) as Variant, locale),
      answer: JSON.parse(answer) as Answer,
      revision,
      ...(grade === null ? {} : { review: { grade: JSON.parse(grade) as Grade, topic } }),
    })),
  };
}
