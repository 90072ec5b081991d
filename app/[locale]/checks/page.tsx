import { getFormatter, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { pageViewer } from "@/app/_server/guard";
import { titled } from "@/app/_server/page-title";
import { AttemptBadge } from "@/components/people/attempt-badge";
import { ButtonLink } from "@/components/ui/button";
import { GoForm } from "@/components/ui/go-form";
import { Empty, Page } from "@/components/ui/page";
import { checksOf } from "@/lib/exams/checks";
import { startAttemptAction } from "./actions";

export const generateMetadata = titled("sitting.list.title");

export default async function Checks(): Promise<ReactNode> {
  const viewer = await pageViewer(["learner"], "/checks");
  const [checks, t, format] = await Promise.all([checksOf(viewer), getTranslations("sitting"), getFormatter()]);
  return (
    <Page title={t("list.title")} lead={`${viewer.fullName} · ${viewer.login}`}>
      {checks.length === 0 && (
        <Empty title={t("list.none")}>
          <p>{t("list.noneHint")}</p>
          <ButtonLink href="/">{t("list.toCourse")}</ButtonLink>
        </Empty>
      )}
      <ul className="space-y-4">
        {checks.map(({ id, title, items, passMark, assignedAt, attempt }) => (
          <li key={id} className="space-y-3 sheet p-4 sm:p-5">
            <div className="flex items-center gap-2">
              <AttemptBadge attempt={attempt} />
              {attempt?.result && <b className="font-semibold">{t("percent", { percent: attempt.result.percent })}</b>}
              <span className="ml-auto text-sm text-muted">{format.dateTime(assignedAt, { dateStyle: "medium" })}</span>
            </div>
            <div>
              <h2 className="text-xl leading-tight font-semibold">{title}</h2>
              <p className="mt-1 text-muted">{t("terms", { items, passMark })}</p>
            </div>
            {attempt ? (
              <ButtonLink
                href={`/attempts/${attempt.id}`}
                look={attempt.result ? "plain" : "primary"}
                className="max-sm:w-full"
              >
                {t(attempt.result ? "list.review" : "list.resume")}
              </ButtonLink>
            ) : (
              <GoForm
                action={startAttemptAction}
                fixed={{ check: id }}
                submit={t("list.begin")}
                className="grid gap-3 sm:justify-items-start"
              >
                <p>{t("list.rules")}</p>
              </GoForm>
            )}
          </li>
        ))}
      </ul>
    </Page>
  );
}
