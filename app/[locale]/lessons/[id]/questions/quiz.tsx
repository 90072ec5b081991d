"use client";

import { ArrowRight } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Practice, type PracticeTask } from "@/components/task/practice";
import { QuestionForm, type QuestionView } from "@/components/task/question-form";
import { Button, ButtonLink } from "@/components/ui/button";
import { FocusHeading } from "@/components/ui/focus-heading";

type Task = PracticeTask<QuestionView>;

/** A lesson's questions one at a time, and then the missed ones again. */
export function Quiz({ tasks }: { tasks: Task[] }): ReactNode {
  const t = useTranslations("lesson.quiz");
  const site = useTranslations("site");
  const [{ round, at, missed }, setState] = useState({ round: tasks, at: 0, missed: [] as Task[] });
  const task = round[at];

  if (!task) {
    return (
      <div className="space-y-3 sheet p-5">
        <FocusHeading step="result" className="text-2xl font-semibold">
          {t("result", { right: round.length - missed.length, all: round.length })}
        </FocusHeading>
        <p className="text-muted">{t(missed.length > 0 ? "someMissed" : "allRight")}</p>
        <div className="flex flex-wrap gap-3">
          {missed.length > 0 && (
            <Button onClick={() => setState({ round: missed, at: 0, missed: [] })}>
              {t("retry", { count: missed.length })}
            </Button>
          )}
          <ButtonLink href="/" look={missed.length > 0 ? "plain" : "primary"}>
            {site("notFound.home")}
          </ButtonLink>
        </div>
      </div>
    );
  }
  return (
    <div className="space-y-3 sheet p-4 sm:p-6">
      <FocusHeading step={at} className="eyebrow">
        {t("position", { number: at + 1, all: round.length })}
      </FocusHeading>
      <Practice
        key={task.taskId}
        task={task}
        after={({ score }) => (
          <Button
            className="max-sm:w-full"
            onClick={() => setState({ round, at: at + 1, missed: score === "1" ? missed : [...missed, task] })}
          >
            {t(at + 1 < round.length ? "next" : "finish")}
            <ArrowRight />
          </Button>
        )}
      >
        {(state) => <QuestionForm view={task.view} {...state} />}
      </Practice>
    </div>
  );
}
