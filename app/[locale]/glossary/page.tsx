import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { titled } from "@/app/_server/page-title";
import { Link } from "@/components/ui/link";
import { Page } from "@/components/ui/page";
import { course } from "@/lib/course";

export const generateMetadata = titled("reference.glossary.title");

export default function Glossary(): ReactNode {
  const t = useTranslations();
  const locale = useLocale();
  const { glossary, lessons } = course();
  const terms = glossary
    .map((entry) => ({ ...entry, headword: entry.abbreviation ?? entry.term[locale] }))
    .sort((one, other) => one.headword.localeCompare(other.headword, locale));

  return (
    <Page
      title={t("reference.glossary.title")}
      lead={t("reference.glossary.lead")}
      back={{ href: "/handbook", label: t("reference.handbook.title") }}
    >
      <dl className="divide-y overflow-hidden sheet">
        {terms.map(({ id, headword, abbreviation, term, meaning, lesson }) => (
          <div key={id} id={id} className="px-4 pt-3 pb-1 leading-snug target:bg-accent-soft">
            <dt>
              <b className="text-lg font-semibold">{headword}</b>
              {abbreviation && ` — ${term[locale]}`}
              {locale !== "ru" && (
                <span lang="ru" className="block text-muted">
                  {term.ru}
                </span>
              )}
            </dt>
            <dd className="mt-1">
              <p>{meaning[locale]}</p>
              <Link href={`/lessons/${lesson}`} className="inline-flex min-h-11 items-center text-sm link">
                {t("lesson.toLesson", { title: lessons.get(lesson)?.title[locale] ?? lesson })}
              </Link>
            </dd>
          </div>
        ))}
      </dl>
    </Page>
  );
}
