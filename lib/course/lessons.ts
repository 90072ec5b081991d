import { z } from "zod";
import { inEachLocale, type Localized } from "@/lib/language/locales";
import { RULE_IDS, type RuleId } from "@/lib/rules/calculations";
import type { Source } from "@/lib/rules/sources";
import { DRILL_IDS, type DrillId } from "@/lib/tasks/drills/ids";
import { EXERCISE_IDS, type ExerciseId } from "@/lib/tasks/exercises/ids";
import type { ContentFiles } from "./content-files";
import {
  controlQuestionField,
  idField,
  localizedField,
  localizedFields,
  rolesField,
  sourceField,
  type Audience,
} from "./fields";
import { loadQuestions, type BankQuestion } from "./question-bank";
import { workCase, workedCaseFields, type WorkedCase } from "./worked-case";

export interface Lesson {
  id: string;
  title: Localized;
  summary: Localized;
  minutes: number;
  roles: Audience[];
  /** Set where the lesson teaches one railway's rules, or a document that is not yet in force. */
  standing?: "local" | "draft";
  exercises: ExerciseId[];
  drills: DrillId[];
  calculator?: RuleId;
  /** The coverage map: the parts of the sources that this lesson teaches. */
  covers: Source[];
  /** Control questions of the technical classes that no source answers. */
  unanswerable: (Localized & { control: string })[];
  cases: Map<string, WorkedCase>;
  mdx: Localized;
  questions: BankQuestion[];
}

const writtenLesson = z.strictObject({
  title: localizedField,
  summary: localizedField,
  minutes: z.int().min(1),
  roles: rolesField,
  standing: z.enum(["local", "draft"]).optional(),
  exercises: z.array(z.enum(EXERCISE_IDS)).default([]),
  drills: z.array(z.enum(DRILL_IDS)).default([]),
  calculator: z.enum(RULE_IDS).optional(),
  covers: z.array(sourceField).min(1),
  unanswerable: z.array(z.strictObject({ ...localizedFields, control: controlQuestionField })).default([]),
  cases: z.record(idField, z.strictObject(workedCaseFields)).default({}),
});

export function loadLesson(files: ContentFiles, id: string, questionIds: Set<string>): Lesson | undefined {
  const file = files.yaml(`lessons/${id}/lesson.yaml`, writtenLesson);
  if (!file) return undefined;
  const cases = new Map<string, WorkedCase>();
  for (const [name, written] of Object.entries(file.data.cases)) {
    const worked = workCase(written, (message) => file.report(["cases", name], message));
    if (worked) cases.set(name, worked);
  }
  const mdx = inEachLocale((locale) => files.text(`lessons/${id}/${locale}.mdx`) ?? "");
  return { ...file.data, id, cases, mdx, questions: loadQuestions(files, id, questionIds) };
}
