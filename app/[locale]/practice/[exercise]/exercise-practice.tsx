"use client";

import { RefreshCw } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Practice, type PracticeTask } from "@/components/task/practice";
import { TaskForm } from "@/components/task/task-form";
import { ButtonLink } from "@/components/ui/button";
import type { View } from "@/lib/tasks";
import { Hints } from "./hints";

export function ExercisePractice({ task, another }: { task: PracticeTask<View>; another: string }): ReactNode {
  const t = useTranslations("lesson.practice");
  const next = (): ReactNode => (
    <ButtonLink href={another} className="max-sm:w-full">
      <RefreshCw />
      {t("another")}
    </ButtonLink>
  );
  return (
    <div className="-mx-4 border-y bg-sheet p-4 sm:mx-0 sm:rounded-xl sm:border sm:p-8">
      <Practice task={task} help={<Hints task={task} />} after={next}>
        {(state) => <TaskForm view={task.view} {...state} />}
      </Practice>
    </div>
  );
}
