"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { TextField } from "@/components/ui/action-form";
import { Disclosure } from "@/components/ui/disclosure";
import { GoForm } from "@/components/ui/go-form";
import { Badge } from "@/components/ui/signal";
import type { Blueprint } from "@/lib/course/exams";
import type { Audience } from "@/lib/course/fields";
import { EXERCISE_IDS } from "@/lib/tasks/exercises/ids";
import { assignCheckAction } from "../../actions";

interface AssignFormProps {
  crew: string;
  suggested: Blueprint & { title: string; passMark: number };
  /** `available` counts a lesson's questions by audience, with "" for any. */
  modules: { title: string; lessons: { id: string; title: string; available: Record<string, number> }[] }[];
  audiences: readonly Audience[];
  mostOfAnExercise: number;
}

export function AssignForm({ crew, suggested, modules, audiences, mostOfAnExercise }: AssignFormProps): ReactNode {
  const t = useTranslations("desk.assign");
  const lessonText = useTranslations("lesson");
  const [audience, setAudience] = useState("");
  const [counts, setCounts] = useState<Record<string, string>>(() =>
    Object.fromEntries(
      (["questions", "exercises"] as const).flatMap((group) =>
        Object.entries(suggested[group]).map(([id, count]) => [`${group}.${id}`, String(count)]),
      ),
    ),
  );
  const sum = (names: string[]): number => names.reduce((total, name) => total + (Number(counts[name]) || 0), 0);
  const countField = (name: string, label: string, hint: string): ReactNode => (
    <TextField
      key={name}
      inline
      {...{ name, label, hint }}
      inputMode="numeric"
      autoComplete="off"
      placeholder="0"
      value={counts[name] ?? ""}
      onChange={(event) => setCounts({ ...counts, [name]: event.target.value })}
    />
  );

  return (
    <GoForm
      action={assignCheckAction}
      fixed={{ crew }}
      submit={t("submit", { items: sum(Object.keys(counts)) })}
      className="grid grid-cols-1 gap-4"
    >
      <div className="space-y-4 sheet p-4">
        <TextField name="title" label={t("name")} defaultValue={suggested.title} autoComplete="off" />
        <TextField
          name="passMark"
          inline
          label={<b className="font-medium">{t("passMark")}</b>}
          hint={t("passMarkHint")}
          defaultValue={suggested.passMark}
          inputMode="numeric"
        />
        <label className="block font-medium">
          {t("audience")}
          <select
            name="audience"
            value={audience}
            onChange={(event) => setAudience(event.target.value)}
            className="mt-1 control w-full font-normal"
          >
            <option value="">{t("anyAudience")}</option>
            {audiences.map((each) => (
              <option key={each} value={each}>
                {lessonText(`tracks.${each}`)}
              </option>
            ))}
          </select>
        </label>
      </div>

      <h2 className="mt-2 text-xl font-semibold">{t("exercises")}</h2>
      <div className="space-y-3 sheet p-4">
        {EXERCISE_IDS.map((id) =>
          countField(`exercises.${id}`, lessonText(`exercises.${id}.title`), t("atMost", { most: mostOfAnExercise })),
        )}
      </div>

      <h2 className="mt-2 text-xl font-semibold">{t("questions")}</h2>
      <div className="space-y-2">
        {modules.map(({ title, lessons }) => {
          const chosen = sum(lessons.map(({ id }) => `questions.${id}`));
          const summary = (
            <>
              {title} {chosen > 0 && <Badge>{lessonText("practice.questionCount", { count: chosen })}</Badge>}
            </>
          );
          return (
            <Disclosure key={title} summary={summary} open={lessons.some(({ id }) => id in suggested.questions)}>
              {lessons.map(({ id, title, available }) =>
                countField(`questions.${id}`, title, t("available", { count: available[audience] ?? 0 })),
              )}
            </Disclosure>
          );
        })}
      </div>
    </GoForm>
  );
}
