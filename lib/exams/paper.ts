import { randomInt } from "node:crypto";
import { lessonOfExercise, type Course } from "@/lib/course/load";
import { questionsFor, type Blueprint } from "@/lib/course/exams";
import { generateExercise, type Variant } from "@/lib/tasks";
import { EXERCISE_IDS } from "@/lib/tasks/exercises/ids";
import { generateQuestion } from "@/lib/tasks/questions/question";
import { MOST_SEED, seeded } from "@/lib/tasks/random";

export interface PaperItem {
  taskId: string;
  topic: string;
  seed: number;
  variant: Variant;
}

/** One learner's paper: the questions in a random order, then the exercises. No seed tells anything of another. */
export function drawPaper(
  blueprint: Blueprint,
  course: Course,
  newSeed = (): number => randomInt(MOST_SEED),
): PaperItem[] {
  const random = seeded(newSeed());
  const questions = Object.entries(blueprint.questions).flatMap(([topic, count]) =>
    random.shuffle(questionsFor(course.lessons.get(topic), blueprint.audience)).slice(0, count),
  );
  const questionItems = random.shuffle(questions).map((question): PaperItem => {
    const seed = newSeed();
    return { taskId: question.id, topic: question.topic, seed, variant: generateQuestion(question, seed) };
  });
  const exerciseItems = EXERCISE_IDS.flatMap((id) =>
    Array.from({ length: blueprint.exercises[id] ?? 0 }, (): PaperItem => {
      const seed = newSeed();
      return { taskId: id, topic: lessonOfExercise(course, id).id, seed, variant: generateExercise(id, seed) };
    }),
  );
  return [...questionItems, ...exerciseItems];
}
