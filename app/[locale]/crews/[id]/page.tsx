import { Plus } from "lucide-react";
import { notFound } from "next/navigation";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { pageViewer } from "@/app/_server/guard";
import { titled } from "@/app/_server/page-title";
import { CrewTabs } from "@/components/people/crew-tabs";
import { Roster } from "@/components/people/roster";
import { MistakeList } from "@/components/reports/mistake-list";
import { ButtonLink } from "@/components/ui/button";
import { Empty, Page, Section } from "@/components/ui/page";
import { Notice } from "@/components/ui/signal";
import { course } from "@/lib/course";
import { findCrew } from "@/lib/people/crews";
import { STAFF } from "@/lib/people/viewer";
import { commonMistakes } from "@/lib/reports/common-mistakes";
import { crewResults } from "@/lib/reports/crew-results";
import { addLearnerAction, removeLearnerAction, resetPasswordAction } from "../actions";
import { ResultsTable } from "./results-table";

export const generateMetadata = titled("desk.crew.title");

export default async function Crew({ params }: PageProps<"/[locale]/crews/[id]">): Promise<ReactNode> {
  const { id } = await params;
  const viewer = await pageViewer(STAFF, `/crews/${id}`);
  const crew = (await findCrew(viewer, id)) ?? notFound();
  const [{ members, checks }, t] = await Promise.all([crewResults(viewer, id), getTranslations("desk")]);
  const assign = (
    <ButtonLink href={`/crews/${id}/assign`} look={members.length > 0 ? "primary" : "plain"}>
      <Plus />
      {t("assign.title")}
    </ButtonLink>
  );

  return (
    <Page
      title={crew.name}
      lead={t("crews.size", crew._count)}
      back={{ href: "/crews", label: t("crews.title") }}
      width="desk"
    >
      <CrewTabs crew={id} current="overview" />
      {crew.isDemo && <Notice tone="info">{t("crew.demo")}</Notice>}
      <Section title={t("crew.checks")} aside={assign}>
        {checks.length === 0 && (
          <Empty title={t("crew.noChecks")}>{t(members.length > 0 ? "crew.noChecksHint" : "crew.noPeopleHint")}</Empty>
        )}
        {checks.map((check) => (
          <ResultsTable key={check.id} {...check} />
        ))}
      </Section>
      {members.length > 0 && (
        <Section title={t("mistakes.title")}>
          <MistakeList mistakes={await commonMistakes({ crewId: id })} />
        </Section>
      )}
      <Section title={t("crew.people")}>
        <Roster
          kind="learner"
          fixed={{ crew: id }}
          people={members.map(({ id, fullName, login, lessonsRead, hasAttempts }) => ({
            id,
            fullName,
            detail: t("crew.member", { login, read: lessonsRead, all: course().lessons.size }),
            removable: !hasAttempts,
          }))}
          add={addLearnerAction}
          reset={resetPasswordAction}
          remove={removeLearnerAction}
        />
      </Section>
    </Page>
  );
}
