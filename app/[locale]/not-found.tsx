import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Page } from "@/components/ui/page";

export default function NotFound(): ReactNode {
  const t = useTranslations("site.notFound");
  return (
    <Page title={t("title")} lead={t("lead")}>
      <ButtonLink href="/">{t("home")}</ButtonLink>
    </Page>
  );
}
