import Fraction from "fraction.js";
import { sumExactly } from "@/lib/rules/exact";
import { readNumber } from "../number-entry";
import { earns } from "../scoring";
import type { Answer, Grade, Mark, NamedMistake } from "../task";
import type { Exercise } from "./exercise";
import type { ExerciseId } from "./ids";
import { isAsked, ticksIn, type Field } from "./worksheet";

/** An entry in a form that can be compared: «3 100 т» is 3100, and ticks have no order. */
function meaning(field: Field, entry: string | undefined): string {
  if (field.type === "choice") return entry ?? "";
  if (field.type !== "number") return ticksIn(entry).sort().join(",");
  const read = readNumber(entry, field.unit);
  return "value" in read ? String(read.value) : "";
}

function plainMark(field: Field, answer: Answer, key: Answer): Mark | undefined {
  // A decision that leaves nothing to give answers this field too, whatever was typed before it.
  if (!isAsked(field, answer)) return isAsked(field, key) ? "wrong" : "right";
  const [given, expected] = [meaning(field, answer[field.name]), meaning(field, key[field.name])];
  if (!isAsked(field, key)) return given || answer[field.unless?.field ?? ""] ? "wrong" : "blank";
  if (given === "") return expected === "" ? undefined : "blank";
  return given === expected ? "right" : "wrong";
}

/** Ticks earn their overlap with the key, so that neither ticking everything nor ticking nothing pays. */
function earned(field: Field | undefined, mark: Mark, answer: Answer, key: Answer): Fraction {
  if (earns(mark)) return new Fraction(1);
  if (!field || field.type === "number" || field.type === "choice" || !isAsked(field, answer)) return new Fraction(0);
  const [given, expected] = [ticksIn(answer[field.name]), ticksIn(key[field.name])];
  const all = new Set([...given, ...expected]).size;
  return new Fraction(given.filter((tick) => expected.includes(tick)).length, all || 1);
}

export function gradeExercise<Variant>(
  id: ExerciseId,
  exercise: Exercise<Variant>,
  variant: Variant,
  answer: Answer,
): Grade {
  const { key, steps } = exercise.solve(variant);
  const fields = new Map(exercise.sheet(variant).fields.map((field) => [field.name, field]));
  const plain: Record<string, Mark> = {};
  for (const field of fields.values()) {
    const mark = plainMark(field, answer, key);
    if (mark) plain[field.name] = mark;
  }
  const { marks, score } = exercise.remark?.(variant, answer, plain) ?? { marks: plain };
  const shares = Object.entries(marks).map(([name, mark]) => earned(fields.get(name), mark, answer, key));

  const gave = (name: string, entry: string): boolean => {
    const field = fields.get(name);
    return !!field && isAsked(field, answer) && meaning(field, answer[name]) === meaning(field, entry);
  };
  const mistakes = Object.entries(exercise.mistakes).flatMap(([name, misconception]): NamedMistake[] => {
    const telltale = Object.entries(misconception.answer(variant) ?? {});
    const made =
      telltale.every(([field, entry]) => gave(field, entry)) && telltale.some(([at]) => marks[at] === "wrong");
    return made ? [{ id: `${id}.${name}`, lesson: misconception.lesson }] : [];
  });
  return { score: score ?? sumExactly(shares).div(shares.length).toFraction(), marks, key, steps, mistakes };
}

/** Marks again by another key. A field whose key is the same keeps its `first` mark, so a carried slip stays carried. */
export function gradeByOtherKey(fields: Field[], key: Answer, answer: Answer, first: Grade): Grade {
  const marks: Record<string, Mark> = {};
  const shares = fields.flatMap((field) => {
    const { name } = field;
    const same =
      isAsked(field, key) === isAsked(field, first.key) &&
      meaning(field, key[name]) === meaning(field, first.key[name]);
    const mark = same ? first.marks[name] : plainMark(field, answer, key);
    if (mark) marks[name] = mark;
    return mark ? [earned(field, mark, answer, key)] : [];
  });
  const written = fields.flatMap((field): [string, string][] => {
    const entry = isAsked(field, key) ? meaning(field, key[field.name]) : "";
    return entry ? [[field.name, entry]] : [];
  });
  const score = sumExactly(shares)
    .div(shares.length || 1)
    .toFraction();
  return { score, marks, key: Object.fromEntries(written), steps: [] };
}
