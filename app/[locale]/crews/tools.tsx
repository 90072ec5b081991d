import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { LinkList } from "@/components/ui/link-list";
import { Section } from "@/components/ui/page";

const TOOLS = ["import", "people", "questions", "compare", "analysis", "guide"] as const;

export function Tools({ administers }: { administers: boolean }): ReactNode {
  const t = useTranslations("planning.tools");
  const desk = useTranslations("desk");
  return (
    <Section title={t("title")}>
      <LinkList
        links={[
          ...TOOLS.map((tool) => ({ href: `/${tool}`, title: t(tool), detail: t(`${tool}Hint`) })),
          { href: "/tickets", title: desk("crews.tickets"), detail: desk("crews.ticketsHint") },
          ...(administers ? [{ href: "/admin", title: desk("admin.title"), detail: desk("admin.lead") }] : []),
        ]}
      />
    </Section>
  );
}
