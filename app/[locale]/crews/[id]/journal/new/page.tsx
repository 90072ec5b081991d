import { getLocale, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { titled } from "@/app/_server/page-title";
import { ButtonLink } from "@/components/ui/button";
import { Empty, Page } from "@/components/ui/page";
import { course } from "@/lib/course";
import { crewPage } from "../../crew-page";
import { ClassForm } from "../class-form";

export const generateMetadata = titled("planning.journal.add");

export default async function NewClass({
  params,
  searchParams,
}: PageProps<"/[locale]/crews/[id]/journal/new">): Promise<ReactNode> {
  const [{ id }, { lesson }, t, locale] = await Promise.all([
    params,
    searchParams,
    getTranslations("planning"),
    getLocale(),
  ]);
  const { viewer, crew } = await crewPage(id, "journal/new");
  return (
    <Page title={t("journal.add")} lead={crew.name} back={{ href: `/crews/${id}/journal`, label: t("journal.title") }}>
      {crew._count.members > 0 ? (
        <ClassForm viewer={viewer} crew={id} topic={course().lessons.get(String(lesson))?.title[locale]} />
      ) : (
        <Empty title={t("noPeople")}>
          <ButtonLink href={`/crews/${id}`}>{t("toPeople")}</ButtonLink>
        </Empty>
      )}
    </Page>
  );
}
