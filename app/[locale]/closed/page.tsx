import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { titled } from "@/app/_server/page-title";
import { ButtonLink } from "@/components/ui/button";
import { Page } from "@/components/ui/page";

export const generateMetadata = titled("sitting.closed.title");

export default function Closed(): ReactNode {
  const t = useTranslations("sitting.closed");
  return (
    <Page title={t("title")} lead={t("lead")}>
      <ButtonLink href="/checks">{t("back")}</ButtonLink>
    </Page>
  );
}
