import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { getLocale, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { CourseOutline } from "@/components/lesson/course-outline";
import { ContinueReading } from "@/components/lesson/lesson-progress";
import { Page } from "@/components/ui/page";
import { course } from "@/lib/course";
import { AUDIENCES, type Audience } from "@/lib/course/fields";

type Props = PageProps<"/[locale]/tracks/[audience]">;

export const dynamicParams = false;
export const generateStaticParams = (): { audience: string }[] => AUDIENCES.map((audience) => ({ audience }));

async function trackOf({ params }: Props): Promise<Audience> {
  const { audience } = await params;
  return AUDIENCES.find((each) => each === audience) ?? notFound();
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  return { title: (await getTranslations("lesson.tracks"))(await trackOf(props)) };
}

export default async function Track(props: Props): Promise<ReactNode> {
  const [track, t, locale] = await Promise.all([trackOf(props), getTranslations("lesson"), getLocale()]);
  const modules = course()
    .modules.map((module) => ({ ...module, lessons: module.lessons.filter(({ roles }) => roles.includes(track)) }))
    .filter(({ lessons }) => lessons.length > 0);
  return (
    <Page title={t(`tracks.${track}`)} lead={t("trackLead")} width="wide">
      <ContinueReading
        lessons={modules.flatMap(({ lessons }) => lessons.map(({ id, title }) => ({ id, title: title[locale] })))}
      />
      <CourseOutline modules={modules} track={track} />
    </Page>
  );
}
