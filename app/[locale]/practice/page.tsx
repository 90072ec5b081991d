import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { titled } from "@/app/_server/page-title";
import { Link } from "@/components/ui/link";
import { LinkList } from "@/components/ui/link-list";
import { Page, Section } from "@/components/ui/page";
import { course } from "@/lib/course";
import { EXERCISE_IDS } from "@/lib/tasks/exercises/ids";
import { DrillList } from "./drill-list";
import { ExerciseEmblem } from "./exercise-emblem";

export const generateMetadata = titled("lesson.practice.title");

export default function PracticeIndex(): ReactNode {
  const t = useTranslations("lesson");
  const about = useTranslations("exercises");
  const locale = useLocale();
  return (
    <Page title={t("practice.title")} lead={t("practice.lead")} width="wide">
      <ul className="grid gap-3 md:grid-cols-2 lg:grid-cols-3">
        {EXERCISE_IDS.map((id) => (
          <li key={id}>
            <Link href={`/practice/${id}`} className="flex h-full items-center gap-4 sheet p-4 hover:border-accent">
              <ExerciseEmblem id={id} />
              <span className="min-w-0 leading-snug">
                <span className="block text-lg leading-tight font-semibold">{about(`${id}.title`)}</span>
                <span className="mt-1 block text-muted">{about(`${id}.summary`)}</span>
              </span>
            </Link>
          </li>
        ))}
      </ul>
      <DrillList />
      <LinkList
        links={(["today", "calculators", "offline"] as const).map((page) => ({
          href: `/${page}`,
          title: t(`practice.${page}`),
          detail: t(`practice.${page}Hint`),
        }))}
      />
      <Section title={t("practice.byLesson")}>
        <div className="gap-6 md:columns-2">
          {course().modules.map(({ id, title, lessons }) => (
            <div key={id} className="mb-6 break-inside-avoid space-y-2">
              <h3 className="eyebrow">{title[locale]}</h3>
              <LinkList
                links={lessons.map((lesson) => ({
                  href: `/lessons/${lesson.id}/questions`,
                  title: lesson.title[locale],
                  detail: t("practice.questionCount", { count: lesson.questions.length }),
                }))}
              />
            </div>
          ))}
        </div>
      </Section>
    </Page>
  );
}
