import { randomInt } from "node:crypto";
import { notFound } from "next/navigation";
import { connection } from "next/server";
import { getLocale, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { titled } from "@/app/_server/page-title";
import { Page } from "@/components/ui/page";
import { courseOf } from "@/lib/bank/course-for";
import { currentViewer } from "@/lib/people/session";
import { present } from "@/lib/tasks";
import { generateQuestion } from "@/lib/tasks/questions/question";
import { MOST_SEED, seeded } from "@/lib/tasks/random";
import { Quiz } from "./quiz";

/** A depot may import hundreds into one lesson. */
const MOST_IN_A_ROUND = 50;

export const generateMetadata = titled("lesson.quiz.title");

export default async function Questions({ params }: PageProps<"/[locale]/lessons/[id]/questions">): Promise<ReactNode> {
  await connection();
  const [{ id }, t, locale] = await Promise.all([params, getTranslations("lesson.quiz"), getLocale()]);
  const lesson = (await courseOf(await currentViewer())).lessons.get(id) ?? notFound();
  const random = seeded(randomInt(MOST_SEED));
  const tasks = random
    .shuffle(lesson.questions)
    .slice(0, MOST_IN_A_ROUND)
    .map((question) => {
      const seed = random.int(0, MOST_SEED);
      return {
        taskId: question.id,
        seed,
        version: question.version,
        view: present(generateQuestion(question, seed), locale),
      };
    });
  return (
    <Page title={t("title")} back={{ href: `/lessons/${id}`, label: lesson.title[locale] }}>
      <Quiz tasks={tasks} />
    </Page>
  );
}
