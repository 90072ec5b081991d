import { randomInt } from "node:crypto";
import type { Metadata } from "next";
import { notFound, redirect } from "next/navigation";
import { getLocale, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { LinkTabs } from "@/components/ui/link-tabs";
import { Page } from "@/components/ui/page";
import { course } from "@/lib/course";
import { lessonsOfExercise } from "@/lib/course/load";
import { OVERLAY_IDS } from "@/lib/rules/edition";
import { generateExercise, present } from "@/lib/tasks";
import { exercises } from "@/lib/tasks/exercises";
import type { Terms } from "@/lib/tasks/exercises/exercise";
import { isExerciseId, levelOf, LEVELS, type ExerciseId } from "@/lib/tasks/exercises/ids";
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
  return { title: (await getTranslations("exercises"))(`${await exerciseOf(props)}.title`) };
}

export default async function ExercisePage(props: Props): Promise<ReactNode> {
  const [id, query, t, locale] = await Promise.all([
    exerciseOf(props),
    props.searchParams,
    getTranslations(),
    getLocale(),
  ]);
  const overlays = exercises[id].usesOverlay ? OVERLAY_IDS : [];
  const terms: Terms = { level: levelOf(query.level) ?? 1, overlay: overlays.find((each) => each === query.overlay) };
  const another = (change: Partial<Terms> = {}): string => {
    const { level, overlay } = { ...terms, ...change };
    return `/practice/${id}?level=${level}${overlay ? `&overlay=${overlay}` : ""}&seed=${newSeed()}`;
  };
  const seed = /^\d+$/.test(String(query.seed)) ? Number(query.seed) : NaN;
  if (!(seed <= MOST_SEED)) redirect(`/${locale}${another()}`);

  return (
    <Page
      title={t(`exercises.${id}.title`)}
      back={{ href: "/practice", label: t("lesson.practice.title") }}
      width="wide"
    >
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <LinkTabs
          label={t("lesson.practice.levels")}
          tabs={LEVELS.map((level) => ({
            href: another({ level }),
            text: t("lesson.practice.level", { level }),
            current: level === terms.level,
          }))}
        />
        {overlays.length > 0 && (
          <LinkTabs
            label={t("lesson.practice.rules")}
            tabs={[undefined, ...overlays].map((overlay) => ({
              href: another({ overlay }),
              text: overlay ? t(`site.overlayNames.${overlay}`) : t("site.noOverlay"),
              current: overlay === terms.overlay,
            }))}
          />
        )}
        <p className="text-muted">{t(`exercises.${id}.levels.${terms.level}`)}</p>
      </div>
      <ExercisePractice
        key={[seed, terms.level, terms.overlay].join()}
        task={{ taskId: id, seed, terms, view: present(generateExercise(id, seed, terms), locale) }}
        another={another()}
      />
      <div>
        {lessonsOfExercise(course(), id).map((lesson) => (
          <Link key={lesson.id} href={`/lessons/${lesson.id}`} className="flex min-h-11 w-fit items-center link">
            {t("lesson.toLesson", { title: lesson.title[locale] })}
          </Link>
        ))}
        <p className="text-sm text-muted">{t("lesson.practice.variant", { seed: String(seed) })}</p>
      </div>
    </Page>
  );
}
