import { course } from "@/lib/course";
import { found, Refusal } from "@/lib/runtime/refusal";
import { generateExercise, grade, unreadableIn, type Variant } from "@/lib/tasks";
import { isExerciseId } from "@/lib/tasks/exercises/ids";
import { generateQuestion } from "@/lib/tasks/questions/question";
import type { Answer, Grade } from "@/lib/tasks/task";

/** `taskId` names an exercise or a bank question. */
export function practiceVariant(taskId: string, seed: number): Variant {
  return isExerciseId(taskId)
    ? generateExercise(taskId, seed)
    : generateQuestion(found(course().questions.get(taskId)), seed);
}

export function gradePractice(taskId: string, seed: number, answer: Answer): Grade {
  const variant = practiceVariant(taskId, seed);
  const [unreadable] = Object.entries(unreadableIn(variant, answer));
  if (unreadable) throw new Refusal(unreadable[1], { status: 422, field: `answer.${unreadable[0]}` });
  return grade(variant, answer);
}
