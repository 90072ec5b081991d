import { useFormatter, useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ScoreBadge } from "@/components/task/score-badge";
import { Solution } from "@/components/task/solution";
import { TaskForm } from "@/components/task/task-form";
import { Disclosure } from "@/components/ui/disclosure";
import { Gauge } from "@/components/ui/gauge";
import { LinkList } from "@/components/ui/link-list";
import { Page, Section } from "@/components/ui/page";
import { Badge, Notice } from "@/components/ui/signal";
import { AttemptBadge } from "@/components/people/attempt-badge";
import { useWording } from "@/components/ui/use-wording";
import { course } from "@/lib/course";
import type { AttemptView, ItemView } from "@/lib/exams/attempt-view";
import { pointsOf } from "@/lib/exams/mark";
import { BASE_EDITION } from "@/lib/rules/base";

/** A marked attempt; for an instructor, also one that is still being taken. */
export function Review({ attempt }: { attempt: AttemptView }): ReactNode {
  const t = useTranslations();
  const locale = useLocale();
  const { title, learner, own, crewId, items, result } = attempt;
  const toReread = [...course().lessons.values()].filter(({ id }) =>
    items.some(({ review }) => review?.topic === id && review.grade.score !== "1"),
  );
  const lead = (
    <>
      {learner.fullName} · {learner.login} {learner.isDemo && <Badge>{t("site.demo")}</Badge>}
    </>
  );

  return (
    <Page
      title={title}
      lead={lead}
      width="wide"
      back={
        own
          ? { href: "/checks", label: t("sitting.list.title") }
          : { href: `/crews/${crewId}`, label: t("desk.crew.back") }
      }
    >
      <div className="grid items-start gap-6 md:grid-cols-2">
        {result ? <Mark attempt={attempt} {...result} /> : <Notice tone="info">{t("sitting.review.stillOpen")}</Notice>}
        {toReread.length > 0 && (
          <div className="space-y-2">
            <h2 className="eyebrow">{t("sitting.review.reread")}</h2>
            <LinkList links={toReread.map(({ id, title }) => ({ href: `/lessons/${id}`, title: title[locale] }))} />
          </div>
        )}
      </div>
      <Section title={t("sitting.review.title")}>
        <div className="space-y-2 max-sm:-mx-4 max-sm:*:rounded-none max-sm:*:border-x-0">
          {items.map((item) => (
            <ReviewedItem key={item.position} {...item} />
          ))}
        </div>
      </Section>
    </Page>
  );
}

function Mark({
  attempt,
  percent,
  handedInAt,
}: {
  attempt: AttemptView;
  percent: number;
  handedInAt: Date;
}): ReactNode {
  const t = useTranslations();
  const words = useWording();
  const format = useFormatter();
  const { items, passMark, edition } = attempt;
  const points = pointsOf(items.map(({ review }) => review?.grade.score ?? "0"));
  return (
    <div data-mark className="sheet p-4 sm:p-5">
      <div className="flex items-center gap-5">
        <Gauge value={percent} most={100} band={[passMark, 100]} caption="%" className="w-32 shrink-0" />
        <div>
          <p className="mb-1 text-4xl font-semibold">{t("sitting.percent", { percent })}</p>
          <AttemptBadge attempt={attempt} />
          <p className="mt-1 text-sm text-muted">{t("sitting.review.passMark", { passMark })}</p>
        </div>
      </div>
      <p className="mt-3 border-t pt-3 text-sm text-muted">
        {t("sitting.review.points", { points: words.number(points), all: items.length })}{" "}
        {format.dateTime(handedInAt, { dateStyle: "long", timeStyle: "short" })}.{" "}
        {t("site.edition", { edition: edition === BASE_EDITION ? t(`site.editions.${edition}`) : edition })}
      </p>
    </div>
  );
}

function ReviewedItem({ position, view, answer, review }: ItemView): ReactNode {
  const t = useTranslations();
  const summary = (
    <span className="flex flex-wrap items-center gap-x-3 gap-y-1">
      {"prompt" in view
        ? t("sitting.review.question", { position })
        : `${position}. ${t(`lesson.exercises.${view.kind}.title`)}`}
      {review && <ScoreBadge score={review.grade.score} />}
    </span>
  );
  return (
    <Disclosure id={`item-${position}`} summary={summary} open={review?.grade.score !== "1"}>
      <TaskForm view={view} answer={answer} grade={review?.grade} />
      {review && <Solution grade={review.grade} />}
    </Disclosure>
  );
}
