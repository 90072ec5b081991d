import { z } from "zod";
import type { Localized } from "@/lib/language/locales";
import { OVERLAY_IDS } from "@/lib/rules/edition";
import { SLOTS, type Blueprint } from "./blueprint";
import type { ContentFiles } from "./content-files";
import { AUDIENCES, localizedField, type Audience } from "./fields";
import type { Lesson } from "./lessons";
import type { BankQuestion } from "./question-bank";

export function questionsFor(lesson: Lesson | undefined, audience: Audience | undefined): BankQuestion[] {
  return lesson?.questions.filter(({ roles }) => !audience || roles.includes(audience)) ?? [];
}

export const EXAM_GROUPS = ["short", "role", "module"] as const;

/** A ready check, which an instructor assigns as it is or changes first. */
export interface Exam {
  id: string;
  group: (typeof EXAM_GROUPS)[number];
  title: Localized;
  passMark: number;
  minutes?: number;
  validMonths?: number;
  criticalFails: boolean;
  blueprint: Blueprint;
}

/** The one that the assignment form starts from. */
export const FIRST_EXAM = "brake-provision";

const count = z.int().min(1);
const writtenExam = z.strictObject({
  group: z.enum(EXAM_GROUPS),
  title: localizedField,
  passMark: count.max(100),
  minutes: count.optional(),
  validMonths: count.optional(),
  criticalFails: z.boolean().default(false),
  audience: z.enum(AUDIENCES).optional(),
  overlay: z.enum(OVERLAY_IDS).optional(),
  questions: z.record(z.string(), count),
  exercises: z.record(z.string(), count).default({}),
});

export function loadExams(files: ContentFiles, lessons: Map<string, Lesson>): Exam[] {
  return files.list("exams").flatMap((name) => {
    const file = files.yaml(`exams/${name}`, writtenExam);
    if (!file) return [];
    const { audience, overlay, questions, exercises, ...terms } = file.data;
    for (const [topic, wanted] of Object.entries(questions)) {
      const available = questionsFor(lessons.get(topic), audience).length;
      if (available < wanted) file.report(["questions", topic], `"${topic}" has ${available} questions, not ${wanted}`);
    }
    for (const written of Object.keys(exercises)) {
      if (!SLOTS.includes(written)) file.report(["exercises", written], `unknown exercise or level "${written}"`);
    }
    return { id: name.replace(/\.yaml$/, ""), ...terms, blueprint: { audience, overlay, questions, exercises } };
  });
}
