import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { titled } from "@/app/_server/page-title";
import { Page, Section } from "@/components/ui/page";
import { CourseDownload } from "./course-download";

export const generateMetadata = titled("offline.title");

export default function Offline(): ReactNode {
  const t = useTranslations("offline");
  return (
    <Page title={t("title")} lead={t("lead")}>
      <CourseDownload />
      <Section title={t("how.title")}>
        <ul className="list-disc space-y-2 pl-5">
          {(["results", "checks", "install", "updates"] as const).map((point) => (
            <li key={point}>{t(`how.${point}`)}</li>
          ))}
        </ul>
      </Section>
    </Page>
  );
}
