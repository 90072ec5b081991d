import { read, type Prisma } from "@/lib/db";
import { MISTAKES } from "@/lib/tasks/exercises";

export interface MistakeCount {
  id: string;
  lesson: string;
  inChecks: number;
  inPractice: number;
  people: number;
}

/** The named mistakes that these people have made, the most widespread first. */
export async function commonMistakes(user: Prisma.UserWhereInput): Promise<MistakeCount[]> {
  const made = { mistakes: { not: "" } };
  const [items, practice] = await Promise.all([
    read().attemptItem.findMany({
      where: { ...made, attempt: { user } },
      select: { mistakes: true, attempt: { select: { userId: true } } },
    }),
    read().practiceAnswer.findMany({ where: { ...made, user }, select: { mistakes: true, userId: true } }),
  ]);
  const checked = items.map(({ mistakes, attempt }) => ({ mistakes, userId: attempt.userId }));
  const makers = (answers: typeof practice, id: string): string[] =>
    answers.flatMap(({ mistakes, userId }) => (mistakes.split(" ").includes(id) ? userId : []));

  return Array.from(MISTAKES, ([id, lesson]) => {
    const [inChecks, inPractice] = [makers(checked, id), makers(practice, id)];
    return {
      id,
      lesson,
      inChecks: inChecks.length,
      inPractice: inPractice.length,
      people: new Set([...inChecks, ...inPractice]).size,
    };
  })
    .filter(({ people }) => people > 0)
    .sort(
      (one, other) => other.people - one.people || other.inChecks + other.inPractice - one.inChecks - one.inPractice,
    );
}
