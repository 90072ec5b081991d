import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { course } from "@/lib/course";
import { lessonsOfExercise } from "@/lib/course/load";
import type { GeneratedId } from "@/lib/tasks/generated-ids";

/** The lessons that teach a task, and the number that repeats its variant. */
export function TaskFooter({ id, seed }: { id: GeneratedId; seed: number }): ReactNode {
  const t = useTranslations("lesson");
  const locale = useLocale();
  return (
    <div>
      {lessonsOfExercise(course(), id).map((lesson) => (
        <Link key={lesson.id} href={`/lessons/${lesson.id}`} className="flex min-h-11 w-fit items-center link">
          {t("toLesson", { title: lesson.title[locale] })}
        </Link>
      ))}
      <p className="text-sm text-muted">{t("practice.variant", { seed: String(seed) })}</p>
    </div>
  );
}
