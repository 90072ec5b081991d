import { notFound } from "next/navigation";
import { getLocale, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { pageViewer } from "@/app/_server/guard";
import { titled } from "@/app/_server/page-title";
import { Page } from "@/components/ui/page";
import { course } from "@/lib/course";
import { questionsFor } from "@/lib/course/exams";
import { AUDIENCES } from "@/lib/course/fields";
import { MOST_OF_AN_EXERCISE } from "@/lib/exams/checks";
import { findCrew } from "@/lib/people/crews";
import { STAFF } from "@/lib/people/viewer";
import { found } from "@/lib/runtime/refusal";
import { AssignForm } from "./assign-form";

export const generateMetadata = titled("desk.assign.title");

export default async function Assign({ params }: PageProps<"/[locale]/crews/[id]/assign">): Promise<ReactNode> {
  const { id } = await params;
  const viewer = await pageViewer(STAFF, `/crews/${id}/assign`);
  const crew = (await findCrew(viewer, id)) ?? notFound();
  const [t, locale] = await Promise.all([getTranslations("desk.assign"), getLocale()]);
  const suggested = found(course().suggestedExam);
  const modules = course().modules.map(({ title, lessons }) => ({
    title: title[locale],
    lessons: lessons.map((lesson) => ({
      id: lesson.id,
      title: lesson.title[locale],
      available: Object.fromEntries(
        [undefined, ...AUDIENCES].map((audience) => [audience ?? "", questionsFor(lesson, audience).length]),
      ),
    })),
  }));

  return (
    <Page title={t("title")} lead={t("lead")} back={{ href: `/crews/${id}`, label: crew.name }}>
      <AssignForm
        crew={id}
        suggested={{ ...suggested, title: suggested.title[locale] }}
        modules={modules}
        audiences={AUDIENCES}
        mostOfAnExercise={MOST_OF_AN_EXERCISE}
      />
    </Page>
  );
}
