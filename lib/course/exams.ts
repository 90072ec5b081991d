import { z } from "zod";
import { EXERCISE_IDS, type ExerciseId } from "@/lib/tasks/exercises/ids";
import type { ContentFiles } from "./content-files";
import { localizedField, type Audience } from "./fields";
import type { Lesson } from "./lessons";
import type { BankQuestion } from "./question-bank";

/** What a check draws for each learner. */
export interface Blueprint {
  /** Only questions meant for this track; any, when absent. */
  audience?: Audience;
  /** How many, by lesson. */
  questions: Record<string, number>;
  exercises: Partial<Record<ExerciseId, number>>;
}

export function questionsFor(lesson: Lesson | undefined, audience: Audience | undefined): BankQuestion[] {
  return lesson?.questions.filter(({ roles }) => !audience || roles.includes(audience)) ?? [];
}

export function itemCount({ questions, exercises }: Blueprint): number {
  return [...Object.values(questions), ...Object.values(exercises)].reduce((total, count) => total + count, 0);
}

const writtenExam = z.strictObject({
  title: localizedField,
  passMark: z.int().min(1).max(100),
  questions: z.record(z.string(), z.int().min(1)),
  exercises: z.partialRecord(z.enum(EXERCISE_IDS), z.int().min(1)),
});

export type Exam = z.infer<typeof writtenExam>;

/** The check that the assignment form starts from. */
export function loadSuggestedExam(files: ContentFiles, lessons: Map<string, Lesson>): Exam | undefined {
  const file = files.yaml("exams/brake-provision.yaml", writtenExam);
  for (const [topic, count] of Object.entries(file?.data.questions ?? {})) {
    const available = questionsFor(lessons.get(topic), undefined).length;
    if (available < count) file?.report(["questions", topic], `"${topic}" has ${available} questions, not ${count}`);
  }
  return file?.data;
}
