import type { Locale } from "@/lib/language/locales";
import { exercises, type ExerciseVariants } from "./exercises";
import { asTask, type ExerciseView } from "./exercises/as-task";
import type { Exercise, Terms } from "./exercises/exercise";
import { EXERCISE_IDS, type ExerciseId } from "./exercises/ids";
import { unreadableEntries, type Unreadable } from "./number-entry";
import { questionTasks, type QuestionViews } from "./questions";
import type { QuestionVariants } from "./questions/question";
import { seeded } from "./random";
import type { Answer, Grade, NumberFields, Task } from "./task";

type Variants = QuestionVariants & ExerciseVariants;
type Views = QuestionViews & Record<ExerciseId, ExerciseView>;
export type TaskKind = keyof Variants;

/** One concrete thing to be asked. It holds or implies its key, so it stays on the server. */
export type Variant<Kind extends TaskKind = TaskKind> = { [Each in Kind]: Variants[Each] & { kind: Each } }[Kind];

/** What the browser gets of a variant: no key and no seed. */
export type View<Kind extends TaskKind = TaskKind> = {
  [Each in Kind]: Views[Each] & { kind: Each; numberFields: NumberFields };
}[Kind];

const exerciseTasks = Object.fromEntries(
  EXERCISE_IDS.map((id) => [id, asTask(id, exercises[id] as Exercise<unknown>)]),
);
const tasks = { ...questionTasks, ...exerciseTasks } as { [Kind in TaskKind]: Task<Variants[Kind], Views[Kind]> };

export function generateExercise<Id extends ExerciseId>(id: Id, seed: number, terms: Partial<Terms> = {}): Variant<Id> {
  const exercise: Exercise<ExerciseVariants[Id]> = exercises[id];
  const overlay = exercise.usesOverlay && terms.overlay;
  return { ...exercise.generate(seeded(seed), { level: terms.level ?? 1, overlay }), kind: id } as Variant<Id>;
}

export function present<Kind extends TaskKind>(variant: Variant<Kind>, locale: Locale): View<Kind> {
  const task: Task<Variants[Kind], Views[Kind]> = tasks[variant.kind];
  return { ...task.present(variant, locale), kind: variant.kind };
}

export function grade<Kind extends TaskKind>(variant: Variant<Kind>, answer: Answer): Grade {
  const task: Task<Variants[Kind], Views[Kind]> = tasks[variant.kind];
  return task.grade(variant, answer);
}

/** Entries that must be retyped before the answer is graded, so that a typing slip costs nothing. */
export function unreadableIn(variant: Variant, answer: Answer): Record<string, Unreadable> {
  return unreadableEntries(answer, present(variant, "ru").numberFields);
}
