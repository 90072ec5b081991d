import { z } from "zod";
import type { Localized } from "@/lib/language/locales";
import type { ContentFiles } from "./content-files";
import { loadDisputes, type Dispute } from "./disputes";
import { idField, localizedField } from "./fields";
import { loadLesson, type Lesson } from "./lessons";
import type { BankQuestion } from "./question-bank";

export interface Module {
  id: string;
  title: Localized;
  lessons: Lesson[];
}

export interface Course {
  version: string;
  modules: Module[];
  /** In teaching order. */
  lessons: Map<string, Lesson>;
  questions: Map<string, BankQuestion>;
  disputes: Map<string, Dispute>;
}

const outline = z.array(z.strictObject({ id: idField, title: localizedField, lessons: z.array(idField).min(1) }));

export function loadCourse(files: ContentFiles): Course {
  const questionIds = new Set<string>();
  const written = files.yaml("course.yaml", outline)?.data ?? [];
  const modules = written.map((module) => ({
    ...module,
    lessons: module.lessons.flatMap((id) => loadLesson(files, id, questionIds) ?? []),
  }));
  for (const id of files.list("lessons")) {
    if (!written.some((module) => module.lessons.includes(id)))
      files.report("course.yaml", 1, `no module lists "${id}"`);
  }
  const lessons = modules.flatMap((module) => module.lessons);
  const byId = <Item extends { id: string }>(items: Item[]): Map<string, Item> =>
    new Map(items.map((item) => [item.id, item]));
  return {
    modules,
    lessons: byId(lessons),
    questions: byId(lessons.flatMap((lesson) => lesson.questions)),
    disputes: loadDisputes(files),
    version: files.version,
  };
}
