import { randomInt } from "node:crypto";
import type { Metadata } from "next";
import { notFound, redirect } from "next/navigation";
import { getLocale, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { Page } from "@/components/ui/page";
import { course } from "@/lib/course";
import { lessonOfExercise } from "@/lib/course/load";
import { generateExercise, present } from "@/lib/tasks";
import { isExerciseId, type ExerciseId } from "@/lib/tasks/exercises/ids";
import { MOST_SEED } from "@/lib/tasks/random";
import { ExercisePractice } from "./exercise-practice";

type Props = PageProps<"/[locale]/practice/[exercise]">;

/** Short enough to read out to a class. */
const newSeed = (): number => randomInt(1, 1_000_000);

async function exerciseOf({ params }: Props): Promise<ExerciseId> {
  const { exercise } = await params;
  return isExerciseId(exercise) ? exercise : notFound();
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  return { title: (await getTranslations("lesson.exercises"))(`${await exerciseOf(props)}.title`) };
}

export default async function ExercisePage(props: Props): Promise<ReactNode> {
  const [id, query, t, locale] = await Promise.all([
    exerciseOf(props),
    props.searchParams,
    getTranslations("lesson"),
    getLocale(),
  ]);
  const seed = /^\d+$/.test(String(query.seed)) ? Number(query.seed) : NaN;
  if (!(seed <= MOST_SEED)) redirect(`/${locale}/practice/${id}?seed=${newSeed()}`);
  const lesson = lessonOfExercise(course(), id);

  return (
    <Page title={t(`exercises.${id}.title`)} back={{ href: "/practice", label: t("practice.title") }} width="wide">
      <ExercisePractice
        key={seed}
        task={{ taskId: id, seed, view: present(generateExercise(id, seed), locale) }}
        another={`/practice/${id}?seed=${newSeed()}`}
      />
      <div className="text-sm text-muted">
        <Link href={`/lessons/${lesson.id}`} className="inline-flex min-h-11 items-center text-base link">
          {t("toLesson", { title: lesson.title[locale] })}
        </Link>
        <p>{t("practice.variant", { seed: String(seed) })}</p>
      </div>
    </Page>
  );
}
