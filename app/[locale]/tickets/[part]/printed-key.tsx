import { useLocale } from "next-intl";
import type { ReactNode } from "react";
import type { QuestionView } from "@/components/task/question-form";
import { useWording } from "@/components/ui/use-wording";
import type { View } from "@/lib/tasks";
import { ticksIn, type Field } from "@/lib/tasks/exercises/worksheet";
import type { Grade } from "@/lib/tasks/task";
import { useLetters } from "./printed-item";

/** A task's key in the letters and numbers of its printed form. */
export function PrintedKey({ view, grade }: { view: View; grade: Grade }): ReactNode {
  const locale = useLocale();
  const [answer, accepted] = [grade.key, grade.accepted?.[locale]];
  const words = useWording();
  const letter = useLetters();
  if ("played" in view) return null;
  const lettered = (entry: string | undefined): string =>
    ticksIn(entry)
      .map((at) => letter(Number(at)))
      .join(", ");

  function ofQuestion(question: QuestionView): string {
    if (accepted) return question.kind === "single" ? `${lettered(answer.choice)}; ${accepted}` : accepted;
    if (question.kind === "number") return words.amount(Number(answer.value), question.numberFields.value ?? "count");
    if (question.kind === "figure") return answer.part ?? "";
    if (question.kind === "matching")
      return question.lefts.map((_, at) => `${at + 1} — ${lettered(answer[`match${at}`])}`).join("; ");
    return lettered(answer.choice ?? answer.choices ?? answer.order);
  }

  function ofField(field: Field): string {
    if (field.type === "number") return words.number(Number(answer[field.name]));
    const places = field.options.map(({ value }) => value);
    return ticksIn(answer[field.name])
      .map((tick) => (places.includes(tick) ? letter(places.indexOf(tick)) : `№\u00a0${tick}`))
      .join(", ");
  }

  if (!("fields" in view)) return <b className="font-semibold">{ofQuestion(view)}</b>;
  return (
    <dl className="min-w-0 flex-1">
      {view.fields
        .filter(({ name }) => answer[name])
        .map((field) => (
          <div key={field.name} className="flex justify-between gap-3">
            <dt>{words.said(field.label)}</dt>
            <dd className="text-right font-semibold">{ofField(field)}</dd>
          </div>
        ))}
    </dl>
  );
}
