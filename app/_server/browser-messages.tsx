import { getLocale, getTimeZone } from "next-intl/server";
import type { ReactNode } from "react";
import { CommonMessages, PageMessages } from "@/components/site/sent-messages";
import { catalogues, type Messages } from "@/lib/language/catalogues";
import { inEachLocale } from "@/lib/language/locales";

/** What the browser needs on every page. The rest is worded on the server, or added by the pages that use it. */
const COMMON = inEachLocale((locale) => {
  const { site, account, errors, lesson, sources, tables, task, steps, exercises } = catalogues[locale];
  const { speed, skids, certificate, flat } = steps;
  const { verdicts, force } = exercises.speed;
  const { weight, axleLoad, available } = exercises.skids;
  return JSON.stringify({
    ...{ site, account, errors, lesson, sources, tables, task },
    // The lessons' live examples run the core in the browser.
    steps: { speed, skids, certificate, flat },
    exercises: { speed: { verdicts, force }, skids: { weight, axleLoad, available } },
  });
});

export async function SendingCommon({ children }: { children: ReactNode }): Promise<ReactNode> {
  const locale = await getLocale();
  return (
    <CommonMessages locale={locale} timeZone={await getTimeZone()} json={COMMON[locale]}>
      {children}
    </CommonMessages>
  );
}

/** A layout that also sends the browser these groups of messages. */
export function sending(...groups: (keyof Messages)[]): (props: { children: ReactNode }) => Promise<ReactNode> {
  const json = inEachLocale((locale) =>
    JSON.stringify(Object.fromEntries(groups.map((group) => [group, catalogues[locale][group]]))),
  );
  return async function Layout({ children }) {
    return <PageMessages json={json[await getLocale()]}>{children}</PageMessages>;
  };
}
