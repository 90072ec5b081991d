import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { LinkTabs } from "../ui/link-tabs";

const PARTS = ["overview", "readiness", "plan", "journal"] as const;

export function CrewTabs({ crew, current }: { crew: string; current: (typeof PARTS)[number] }): ReactNode {
  const t = useTranslations("desk.crew");
  return (
    <div className="flex max-sm:text-sm max-sm:[&_a]:px-1.5">
      <LinkTabs
        label={t("title")}
        tabs={PARTS.map((part) => ({
          href: `/crews/${crew}${part === "overview" ? "" : `/${part}`}`,
          text: t(`tabs.${part}`),
          current: part === current,
        }))}
      />
    </div>
  );
}
