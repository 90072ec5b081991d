import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { titled } from "@/app/_server/page-title";
import { DisputeCard } from "@/components/lesson/dispute-card";
import { Page, Section } from "@/components/ui/page";
import { Notice } from "@/components/ui/signal";
import { course } from "@/lib/course";
import { OVERLAY_IDS } from "@/lib/rules/edition";
import { DOCUMENTS, type DocumentId } from "@/lib/rules/sources";

export const generateMetadata = titled("reference.edition.title");

export default function Edition(): ReactNode {
  const t = useTranslations("reference.edition");
  const all = useTranslations();
  const { disputes } = course();
  const documents = (outside: boolean): string[] =>
    (Object.keys(DOCUMENTS) as DocumentId[])
      .filter((id) => DOCUMENTS[id].outside === outside)
      .map((id) => all(`sources.documents.${id}.full`));
  const lists = {
    documents: documents(false),
    outside: documents(true),
    overlays: OVERLAY_IDS.map((id) => all(`site.overlays.${id}`)),
  };

  return (
    <Page title={t("title")} lead={t("lead")} back={{ href: "/handbook", label: all("reference.handbook.title") }}>
      <p>{t("taught")}</p>
      <Notice tone="caution">{t("newer")}</Notice>
      <p>{t("authorship")}</p>
      {(["documents", "outside", "overlays"] as const).map((list) => (
        <Section key={list} title={t(list)}>
          <ul className="list-disc space-y-2 pl-5">
            {lists[list].map((title) => (
              <li key={title}>{title}</li>
            ))}
          </ul>
        </Section>
      ))}
      <Section title={t("disputes", { count: disputes.size })}>
        <p>{t("disputesLead")}</p>
        {Array.from(disputes.values(), (dispute) => (
          <DisputeCard key={dispute.id} dispute={dispute} />
        ))}
      </Section>
    </Page>
  );
}
