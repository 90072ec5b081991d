import { redirect } from "next/navigation";
import { getLocale, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { titled } from "@/app/_server/page-title";
import { ButtonLink } from "@/components/ui/button";
import { Emphasised } from "@/components/ui/emphasised";
import { Empty, Page } from "@/components/ui/page";
import { SearchBox } from "@/components/ui/search-box";
import { isSitting } from "@/lib/exams/secrecy";
import { currentViewer } from "@/lib/people/session";
import { search } from "@/lib/search";

export const generateMetadata = titled("reference.search.title");

export default async function SearchPage({ searchParams }: PageProps<"/[locale]/search">): Promise<ReactNode> {
  const query = String((await searchParams).q ?? "").trim();
  const [t, locale, viewer] = await Promise.all([getTranslations("reference.search"), getLocale(), currentViewer()]);
  if (viewer && (await isSitting(viewer.id))) redirect(`/${locale}/closed`);
  const hits = search(query, locale);

  return (
    <Page title={t("title")}>
      <SearchBox key={query} path="/search" label={t("query")} query={query} autoFocus={query === ""} />
      {query === "" && (
        <div className="space-y-3">
          <p className="text-muted">{t("hint")}</p>
          <div className="flex flex-wrap gap-2">
            {t("examples")
              .split(";")
              .map((example) => (
                <ButtonLink key={example} look="plain" href={`/search?q=${encodeURIComponent(example)}`}>
                  {example}
                </ButtonLink>
              ))}
          </div>
        </div>
      )}
      {query !== "" && hits.length === 0 && <Empty title={t("none")}>{t("noneHint")}</Empty>}
      <ol className="divide-y overflow-hidden sheet empty:hidden">
        {hits.map(({ kind, title, within, href, excerpt }) => (
          <li key={href}>
            {/* A full page load, which opens the folded section that holds the anchor and marks the target. */}
            <a
              href={`/${locale}${href}`}
              className="block space-y-1 p-4 leading-snug -outline-offset-2 hover:bg-accent-soft/50"
            >
              <span className="block text-sm text-muted">
                {[t(`kinds.${kind}`), within].filter(Boolean).join(" · ")}
              </span>
              {title && <span className="block text-lg leading-snug font-semibold text-accent">{title}</span>}
              <span className="block">
                <Emphasised pieces={excerpt} />
              </span>
            </a>
          </li>
        ))}
      </ol>
    </Page>
  );
}
