import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { titled } from "@/app/_server/page-title";
import { Disclosure } from "@/components/ui/disclosure";
import { Emphasised } from "@/components/ui/emphasised";
import { Link } from "@/components/ui/link";
import { LinkList } from "@/components/ui/link-list";
import { Page, Section } from "@/components/ui/page";
import { SearchBox } from "@/components/ui/search-box";
import { Badge } from "@/components/ui/signal";
import { useWording } from "@/components/ui/use-wording";
import { course } from "@/lib/course";
import type { HandbookTopic } from "@/lib/course/handbook";
import { TABLE_IDS } from "@/lib/rules/table-ids";

export const generateMetadata = titled("reference.handbook.title");

export default function Handbook(): ReactNode {
  const t = useTranslations("reference");
  const tables = useTranslations("tables.titles");
  return (
    <Page title={t("handbook.title")} lead={t("handbook.lead")}>
      <SearchBox path="/search" label={t("search.query")} />
      <LinkList
        links={(["glossary", "places", "edition"] as const).map((page) => ({
          href: `/${page}`,
          title: t(`${page}.title`),
        }))}
      />
      <Section title={t("handbook.tables")}>
        <LinkList links={TABLE_IDS.map((id) => ({ href: `/handbook/${id}`, title: tables(id) }))} />
      </Section>
      <Section title={t("handbook.norms")}>
        <div className="space-y-2">
          {course().handbook.map((topic) => (
            <Topic key={topic.lesson.id} {...topic} />
          ))}
        </div>
      </Section>
    </Page>
  );
}

function Topic({ lesson, entries }: HandbookTopic): ReactNode {
  const t = useTranslations();
  const words = useWording();
  const locale = useLocale();
  const summary = (
    <>
      {lesson.title[locale]} {lesson.standing && <Badge>{t(`lesson.standing.${lesson.standing}`)}</Badge>}
    </>
  );
  return (
    <Disclosure summary={summary}>
      <ul>
        {entries.map(({ pieces, sources, disputes }, at) => (
          <li
            key={at}
            id={`${lesson.id}-${at + 1}`}
            className="-mx-4 scroll-mt-16 border-t px-4 py-3 leading-snug target:bg-accent-soft"
          >
            <Emphasised pieces={pieces[locale]} />
            <span className="mt-1 block text-sm text-muted">
              {sources.map((source) => words.citation(source)).join("; ")}
              {disputes.map((id) => (
                <Link key={id} href={`/edition#${id}`} className="ml-2 link">
                  {t("reference.handbook.disputed")}
                </Link>
              ))}
            </span>
          </li>
        ))}
      </ul>
      <Link href={`/lessons/${lesson.id}`} className="inline-flex min-h-11 items-center link">
        {t("lesson.toLesson", { title: lesson.title[locale] })}
      </Link>
    </Disclosure>
  );
}
