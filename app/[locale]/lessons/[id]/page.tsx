import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { getLocale, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { LessonText } from "@/components/lesson/lesson-text";
import { NotePanel } from "@/components/lesson/notes";
import { ReadingTracker } from "@/components/lesson/reading-tracker";
import { BackLink } from "@/components/ui/page";
import { PrintButton } from "@/components/ui/print-button";
import { Notice } from "@/components/ui/signal";
import { course } from "@/lib/course";
import { lessonSections } from "@/lib/course/lesson-sections";
import { BASE_EDITION } from "@/lib/rules/base";
import { LessonEnd } from "./lesson-end";

type Props = PageProps<"/[locale]/lessons/[id]">;

// Lessons are compiled when the site is built, and never on a request.
export const dynamicParams = false;
export const generateStaticParams = (): { id: string }[] => Array.from(course().lessons.keys(), (id) => ({ id }));

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const [{ id }, locale] = await Promise.all([params, getLocale()]);
  const lesson = course().lessons.get(id);
  return { title: lesson?.title[locale], description: lesson?.summary[locale] };
}

export default async function LessonPage({ params }: Props): Promise<ReactNode> {
  const [{ id }, t, site, locale] = await Promise.all([
    params,
    getTranslations("lesson"),
    getTranslations("site"),
    getLocale(),
  ]);
  const lesson = course().lessons.get(id) ?? notFound();
  const order = [...course().lessons.values()];
  const at = order.indexOf(lesson);
  const headings = lessonSections(lesson, locale).flatMap(({ heading }) => heading ?? []);

  return (
    <div className="mx-auto flex max-w-6xl justify-center gap-14 px-4 pt-2 pb-12 sm:pt-6 print:block">
      <article className="max-w-[42rem] min-w-0 flex-1 print:max-w-none">
        <BackLink href="/" label={site("nav.course")} />
        <h1 className="text-[1.75rem] leading-tight font-semibold sm:text-4xl">{lesson.title[locale]}</h1>
        <p className="mt-2 mb-6 text-sm text-muted">
          {t("place", { number: at + 1, all: order.length })} · {t("minutes", { minutes: lesson.minutes })} ·{" "}
          {site(`editions.${BASE_EDITION}`)}
        </p>
        {lesson.standing && (
          <div className="mb-6">
            <Notice tone={lesson.standing === "draft" ? "caution" : "info"}>
              {t(`standingNote.${lesson.standing}`)}
            </Notice>
          </div>
        )}
        <ReadingTracker lesson={id}>
          <LessonText lesson={lesson} />
        </ReadingTracker>
        <LessonEnd lesson={lesson} next={order[at + 1]} />
      </article>
      <nav
        aria-label={t("contents")}
        className="sticky top-6 mt-12 hidden w-60 shrink-0 self-start lg:block print:hidden"
      >
        <p className="eyebrow">{t("contents")}</p>
        <ol className="mt-2 mb-5 border-l">
          {headings.map(({ text, anchor }) => (
            <li key={anchor}>
              <a
                href={`#${anchor}`}
                className="-ml-px block border-l-2 border-transparent py-2 pl-4 leading-snug text-muted hover:border-accent hover:text-ink"
              >
                {text}
              </a>
            </li>
          ))}
        </ol>
        <PrintButton />
      </nav>
      <NotePanel />
    </div>
  );
}
