import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Disclosure } from "@/components/ui/disclosure";
import { LinkList } from "@/components/ui/link-list";
import type { Lesson } from "@/lib/course/lessons";
import { drillSummary, drillTitle } from "@/lib/tasks/drills/as-task";

export function LessonEnd({ lesson, next }: { lesson: Lesson; next?: Lesson }): ReactNode {
  const t = useTranslations("lesson");
  const about = useTranslations("exercises");
  const locale = useLocale();
  const { id, exercises, drills, calculator, questions, unanswerable } = lesson;
  return (
    <div className="mt-10 space-y-4 print:hidden">
      <h2 className="text-2xl font-semibold">{t("whatNext")}</h2>
      <LinkList
        links={[
          { href: `/lessons/${id}/questions`, title: t("questions", { count: questions.length }) },
          ...exercises.map((exercise) => ({
            href: `/practice/${exercise}`,
            title: t("exercise", { title: about(`${exercise}.title`) }),
            detail: about(`${exercise}.summary`),
          })),
          ...drills.map((drill) => ({
            href: `/practice/${drill}`,
            title: t("drill", { title: drillTitle(drill)[locale] }),
            detail: drillSummary(drill)[locale],
          })),
          ...(calculator ? [{ href: `/calculators/${calculator}`, title: t("calculator") }] : []),
          ...(next ? [{ href: `/lessons/${next.id}`, title: t("nextLesson"), detail: next.title[locale] }] : []),
        ]}
      />
      {unanswerable.length > 0 && (
        <Disclosure summary={t("unanswerable")}>
          {unanswerable.map((question) => {
            const [topic = "", number = ""] = question.control.split(".");
            return (
              <p key={question.control}>
                <b className="font-semibold">{t("controlQuestion", { topic, number })}</b> {question[locale]}
              </p>
            );
          })}
        </Disclosure>
      )}
    </div>
  );
}
