import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { pageViewer } from "@/app/_server/guard";
import { titled } from "@/app/_server/page-title";
import { Roster } from "@/components/people/roster";
import { LinkList } from "@/components/ui/link-list";
import { Page, Section } from "@/components/ui/page";
import { hasDemoDepot } from "@/lib/demo/demo-depot";
import { listInstructors } from "@/lib/people/accounts";
import { readPreferences } from "@/lib/site/preferences";
import { resetPasswordAction } from "../crews/actions";
import { addInstructorAction } from "./actions";
import { DemoDepot } from "./demo-depot";
import { PreferencesForm } from "./preferences-form";

export const generateMetadata = titled("desk.admin.title");

export default async function Admin(): Promise<ReactNode> {
  await pageViewer(["administrator"], "/admin");
  const [instructors, hasDemo, t] = await Promise.all([listInstructors(), hasDemoDepot(), getTranslations()]);
  return (
    <Page title={t("desk.admin.title")} back={{ href: "/crews", label: t("desk.crews.title") }} width="desk">
      <Section title={t("desk.admin.instructors")}>
        <p className="text-muted">{t("desk.admin.instructorsHint")}</p>
        <Roster
          kind="instructor"
          people={instructors.map(({ id, fullName, login, isDemo }) => ({
            id,
            fullName,
            detail: isDemo ? `${login} · ${t("site.demo")}` : login,
          }))}
          add={addInstructorAction}
          reset={resetPasswordAction}
        />
      </Section>
      <Section title={t("desk.preferences.title")}>
        <PreferencesForm {...await readPreferences()} />
        <LinkList links={[{ href: "/admin/audit", title: t("room.audit.title"), detail: t("room.audit.lead") }]} />
      </Section>
      <Section title={t("desk.demo.title")}>
        <DemoDepot present={hasDemo} />
      </Section>
    </Page>
  );
}
