import { z } from "zod";
import type { Localized } from "@/lib/language/locales";
import type { GeneratedId } from "@/lib/tasks/generated-ids";
import type { ContentFiles } from "./content-files";
import { loadDisputes, type Dispute } from "./disputes";
import { loadExams, type Exam } from "./exams";
import { loadGlossary, type Term } from "./glossary";
import { loadHandbook, type HandbookTopic } from "./handbook";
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
  glossary: Term[];
  handbook: HandbookTopic[];
  exams: Map<string, Exam>;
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
  const taught = modules.flatMap((module) => module.lessons);
  const lessons = byId(taught);
  return {
    modules,
    lessons,
    questions: byId(taught.flatMap((lesson) => lesson.questions)),
    disputes: loadDisputes(files),
    glossary: loadGlossary(files, lessons),
    handbook: loadHandbook(files, lessons),
    exams: byId(loadExams(files, lessons)),
    version: files.version,
  };
}

function byId<Item extends { id: string }>(items: Item[]): Map<string, Item> {
  return new Map(items.map((item) => [item.id, item]));
}

export function lessonsOfExercise({ lessons }: Course, id: GeneratedId): Lesson[] {
  return [...lessons.values()].filter(({ exercises, drills }) => [...exercises, ...drills].includes(id));
}

/** The lesson that an exercise or a drill counts towards in results: the first that links it. */
export function lessonOfExercise(course: Course, id: GeneratedId): Lesson {
  const [lesson] = lessonsOfExercise(course, id);
  if (!lesson) throw new Error(`No lesson teaches the exercise "${id}"`);
  return lesson;
}
