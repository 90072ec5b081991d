import { useLocale } from "next-intl";
import type { ReactNode } from "react";
import { course } from "@/lib/course";

/** The course's lessons, for a `<select>`. */
export function LessonOptions(): ReactNode {
  const locale = useLocale();
  return course().modules.map(({ id, title, lessons }) => (
    <optgroup key={id} label={title[locale]}>
      {lessons.map((lesson) => (
        <option key={lesson.id} value={lesson.id}>
          {lesson.title[locale]}
        </option>
      ))}
    </optgroup>
  ));
}
