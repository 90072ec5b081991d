import Fraction from "fraction.js";
import { z } from "zod";
import { courseOf } from "@/lib/bank/course-for";
import { course } from "@/lib/course";
import { lessonOfExercise, type Course } from "@/lib/course/load";
import { write } from "@/lib/db";
import { isSitting, withheldFrom } from "@/lib/exams/secrecy";
import { mistakesIn } from "@/lib/exams/settle";
import type { Locale } from "@/lib/language/locales";
import type { Viewer } from "@/lib/people/viewer";
import { OVERLAY_IDS } from "@/lib/rules/edition";
import { found, Refusal } from "@/lib/runtime/refusal";
import { generateDrill, generateExercise, grade, unreadableIn, type Variant } from "@/lib/tasks";
import { playedTo } from "@/lib/tasks/drills/as-task";
import { isDrillId } from "@/lib/tasks/drills/ids";
import { isExerciseId, LEVELS } from "@/lib/tasks/exercises/ids";
import { isGeneratedId } from "@/lib/tasks/generated-ids";
import { generateQuestion } from "@/lib/tasks/questions/question";
import { MOST_SEED } from "@/lib/tasks/random";
import type { Answer, Grade, Played, WordedStep } from "@/lib/tasks/task";

/** What picks one variant of a task. */
export const drawSchema = z.object({
  seed: z.int().min(0).max(MOST_SEED),
  level: z.literal(LEVELS).optional(),
  overlay: z.enum(OVERLAY_IDS).optional(),
  /** Of a depot's own question, as it was shown. */
  version: z.int().optional(),
});
export type Draw = z.infer<typeof drawSchema>;

/** `taskId` names an exercise, a drill or a bank question. */
export function practiceVariant(taskId: string, { seed, ...terms }: Draw, from: Course = course()): Variant {
  if (isDrillId(taskId)) return generateDrill(taskId, seed);
  return isExerciseId(taskId)
    ? generateExercise(taskId, seed, terms)
    : generateQuestion(found(from.questions.get(taskId)), seed);
}

/** The variant, unless its key would help this learner in a check. */
async function revealable(viewer: Viewer | null, taskId: string, draw: Draw): Promise<Variant> {
  const taught = await courseOf(viewer);
  if (viewer && draw.version && draw.version !== taught.questions.get(taskId)?.version)
    throw new Refusal("question-changed", { status: 409 });
  const variant = practiceVariant(taskId, draw, taught);
  if (viewer?.role === "learner" && (await withheldFrom(viewer.id))(taskId, JSON.stringify(variant)))
    throw new Refusal((await isSitting(viewer.id)) ? "sitting" : "review-not-due", { status: 403 });
  return variant;
}

/** A signed-in learner's answer is stored with its named mistakes. */
export async function gradePractice(viewer: Viewer | null, taskId: string, draw: Draw, answer: Answer): Promise<Grade> {
  const variant = await revealable(viewer, taskId, draw);
  const [unreadable] = Object.entries(unreadableIn(variant, answer));
  if (unreadable) throw new Refusal(unreadable[1], { status: 422, field: `answer.${unreadable[0]}` });
  const given = grade(variant, answer);
  if (viewer?.role === "learner") {
    const topic = isGeneratedId(taskId)
      ? lessonOfExercise(course(), taskId).id
      : found((await courseOf(viewer)).questions.get(taskId)).topic;
    const marks = { points: new Fraction(given.score).valueOf(), mistakes: mistakesIn(given) };
    const { seed, level, overlay } = draw;
    const data = { seed, level, overlay, ...marks, userId: viewer.id, taskId, topic, answer: JSON.stringify(answer) };
    await write((transaction) => transaction.practiceAnswer.create({ data }));
  }
  return given;
}

/** What a drill shows after the actions in `log`. */
export async function practiceScene(
  viewer: Viewer | null,
  taskId: string,
  draw: Draw,
  log: string,
  locale: Locale,
): Promise<Played> {
  const variant = await revealable(viewer, taskId, draw);
  return playedTo(found("drill" in variant ? variant : undefined), { log }, locale);
}

export interface Hints {
  steps: WordedStep[];
  /** How many steps the solution has. */
  of: number;
}

/** The first steps of the solution. */
export async function hintsFor(viewer: Viewer | null, taskId: string, draw: Draw, count: number): Promise<Hints> {
  const { steps } = grade(await revealable(viewer, taskId, draw), {});
  return { steps: steps.slice(0, count), of: steps.length };
}
