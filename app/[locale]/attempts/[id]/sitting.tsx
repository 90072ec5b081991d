"use client";

import { ArrowLeft, ArrowRight } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { useHydrated } from "@/components/browser/use-hydrated";
import { TaskForm } from "@/components/task/task-form";
import { Button } from "@/components/ui/button";
import { FocusHeading } from "@/components/ui/focus-heading";
import type { AttemptView } from "@/lib/exams/attempt-view";
import { HandIn } from "./hand-in";
import { ItemMap, itemState } from "./item-map";
import { SaveStatus, SaveTrouble } from "./save-status";
import { useAnswerQueue } from "./use-answer-queue";

/** A check being taken: one item at a time, and after the last, the summary that hands it in. */
export function Sitting({ attempt }: { attempt: AttemptView }): ReactNode {
  const t = useTranslations("sitting");
  const hydrated = useHydrated();
  const [queue, state] = useAnswerQueue(attempt);
  const { items, learner, title } = attempt;
  const summary = items.length + 1;
  const [position, setPosition] = useState(
    () => items.find(({ view, answer }) => itemState(view, answer) !== "answered")?.position ?? summary,
  );
  const item = items[position - 1];
  const states = items.map(({ position, view }) => itemState(view, state.answers[position]?.answer ?? {}));

  return (
    <>
      <div className="sticky top-0 z-10 border-b bg-paper">
        <div className="mx-auto flex min-h-10 max-w-6xl items-center justify-between gap-3 px-4 text-sm">
          <span className="truncate font-medium">{learner.fullName}</span>
          <SaveStatus state={state} />
        </div>
        <div className="mx-auto max-w-6xl px-4 pb-2 text-sm empty:hidden">
          <SaveTrouble state={state} attemptId={attempt.id} />
        </div>
      </div>
      <fieldset disabled={!hydrated} className="mx-auto max-w-6xl min-w-0 space-y-4 px-4 pt-4 pb-12">
        <h1 className="text-xl leading-tight font-semibold sm:text-2xl">{title}</h1>
        <ItemMap states={states} current={position} onPick={setPosition} />

        <div className="-mx-4 space-y-3 border-y bg-sheet p-4 sm:mx-0 sm:rounded-xl sm:border sm:p-8">
          <FocusHeading step={position} className="eyebrow">
            {item ? t("position", { position, all: items.length }) : t("handIn.title")}
          </FocusHeading>
          {item ? (
            <TaskForm
              key={position}
              view={item.view}
              answer={state.answers[position]?.answer ?? {}}
              onChange={(answer) => queue.change(position, answer)}
            />
          ) : (
            <HandIn attemptId={attempt.id} queue={queue} states={states} onPick={setPosition} />
          )}
        </div>
        <div className="flex gap-3">
          <Button look="plain" disabled={position === 1} onClick={() => setPosition(position - 1)}>
            <ArrowLeft />
            {t("back")}
          </Button>
          {item && (
            <Button onClick={() => setPosition(position + 1)} className="max-sm:flex-1">
              {t(position < items.length ? "next" : "toHandIn")}
              <ArrowRight />
            </Button>
          )}
        </div>
      </fieldset>
    </>
  );
}
