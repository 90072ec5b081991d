import { randomInt } from "node:crypto";
import type { Metadata } from "next";
import { notFound, redirect } from "next/navigation";
import { getLocale, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { LinkTabs } from "@/components/ui/link-tabs";
import { Page } from "@/components/ui/page";
import { OVERLAY_IDS } from "@/lib/rules/edition";
import { generateExercise, present } from "@/lib/tasks";
import { drillTitle } from "@/lib/tasks/drills/as-task";
import { isDrillId } from "@/lib/tasks/drills/ids";
import { exercises } from "@/lib/tasks/exercises";
import { exerciseTitle } from "@/lib/tasks/exercises/as-task";
import type { Terms } from "@/lib/tasks/exercises/exercise";
import { levelOf, LEVELS } from "@/lib/tasks/exercises/ids";
import { isGeneratedId, type GeneratedId } from "@/lib/tasks/generated-ids";
import { MOST_SEED } from "@/lib/tasks/random";
import { DrillPage } from "./drill-page";
import { ExercisePractice } from "./exercise-practice";
import { TaskFooter } from "./task-footer";

type Props = PageProps<"/[locale]/practice/[exercise]">;

/** Short enough to read out to a class. */
const newSeed = (): number => randomInt(1, 1_000_000);

async function exerciseOf({ params }: Props): Promise<GeneratedId> {
  const { exercise } = await params;
  return isGeneratedId(exercise) ? exercise : notFound();
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const id = await exerciseOf(props);
  return { title: (isDrillId(id) ? drillTitle(id) : exerciseTitle(id))[await getLocale()] };
}

export default async function ExercisePage(props: Props): Promise<ReactNode> {
  const [id, query, t, locale] = await Promise.all([
    exerciseOf(props),
    props.searchParams,
    getTranslations(),
    getLocale(),
  ]);
  const seed = /^\d+$/.test(String(query.seed)) ? Number(query.seed) : NaN;
  if (isDrillId(id)) {
    const another = `/practice/${id}?seed=${newSeed()}`;
    return seed <= MOST_SEED ? <DrillPage id={id} seed={seed} another={another} /> : redirect(`/${locale}${another}`);
  }
  const overlays = exercises[id].usesOverlay ? OVERLAY_IDS : [];
  const terms: Terms = { level: levelOf(query.level) ?? 1, overlay: overlays.find((each) => each === query.overlay) };
  const another = (change: Partial<Terms> = {}): string => {
    const { level, overlay } = { ...terms, ...change };
    return `/practice/${id}?level=${level}${overlay ? `&overlay=${overlay}` : ""}&seed=${newSeed()}`;
  };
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
      <TaskFooter id={id} seed={seed} />
    </Page>
  );
}
