import { z } from "zod";
import { LOCALES, type Localized } from "@/lib/language/locales";
import { quantities } from "@/lib/rules/quantities";
import { UNITS, type Unit } from "@/lib/rules/quantities/quantity";
import type { Question } from "@/lib/tasks/questions/question";
import type { ContentFiles, KeyPath, Report } from "./content-files";
import {
  controlQuestionField,
  idField,
  localizedField,
  localizedFields,
  rolesField,
  sourceField,
  type Audience,
} from "./fields";
import { FIGURE_IDS, FIGURES } from "./illustrations";
import { normIdsIn, resolveProse } from "./prose";
import { figureOfResult, workCase, workedCaseFields } from "./worked-case";

export type BankQuestion = Question & {
  id: string;
  /** The lesson that teaches it. */
  topic: string;
  roles: Audience[];
  /** A wrong answer would endanger a train. */
  critical: boolean;
  control: string[];
  /** Of a depot's own question, which can be edited. */
  version?: number;
};

const shared = {
  id: idField,
  roles: rolesField,
  critical: z.boolean().default(false),
  control: z.array(controlQuestionField).default([]),
  source: sourceField,
  prompt: localizedField,
  explanation: localizedField,
};
const options = z
  .array(z.strictObject({ ...localizedFields, right: z.boolean().default(false) }))
  .min(3)
  .max(7);
const numberKey = z.union([
  z.strictObject({ norm: z.string() }),
  z.strictObject({ ...workedCaseFields, take: z.string(), unit: z.enum(UNITS) }),
]);
const writtenQuestion = z.discriminatedUnion("type", [
  z.strictObject({ ...shared, type: z.enum(["single", "multiple"]), options }),
  z.strictObject({ ...shared, type: z.literal("number"), answer: numberKey }),
  z.strictObject({ ...shared, type: z.literal("ordering"), items: z.array(localizedField).min(3).max(7) }),
  z.strictObject({
    ...shared,
    type: z.literal("matching"),
    pairs: z
      .array(z.strictObject({ left: localizedField, right: localizedField }))
      .min(3)
      .max(5),
  }),
  z.strictObject({ ...shared, type: z.literal("figure"), figure: z.enum(FIGURE_IDS), part: z.int().min(1) }),
]);
type WrittenQuestion = z.infer<typeof writtenQuestion>;

/** `takenIds` gathers ids across lessons: attempts and statistics know a question by its id alone. */
export function loadQuestions(files: ContentFiles, topic: string, takenIds: Set<string>): BankQuestion[] {
  const file = files.yaml(`lessons/${topic}/questions.yaml`, z.array(writtenQuestion));
  if (!file) return [];
  return file.data.map((written, at) => {
    const report: Report = (inside, message) => file.report([at, ...inside], `${written.id}: ${message}`);
    if (takenIds.has(written.id)) report(["id"], "another question has this id");
    takenIds.add(written.id);
    const { id, roles, critical, control } = written;
    return { ...resolveQuestion(written, report), id, topic, roles, critical, control };
  });
}

function resolveQuestion(written: WrittenQuestion, report: Report): Question {
  const graded = (text: Localized, at: KeyPath): Localized => {
    for (const id of normIdsIn(text.ru)) refuseDisputed(id, (message) => report(at, message));
    return resolveProse(text, (message) => report(at, message));
  };
  const distinct = (texts: Localized[], at: KeyPath): void => {
    const repeats = LOCALES.some(
      (locale) => new Set(texts.map((text) => text[locale].toLowerCase())).size < texts.length,
    );
    if (repeats) report(at, "duplicate options");
  };
  const asked = {
    source: written.source,
    prompt: graded(written.prompt, ["prompt"]),
    explanation: resolveProse(written.explanation, (message) => report(["explanation"], message)),
  };

  switch (written.type) {
    case "single":
    case "multiple": {
      const options = written.options.map(({ right, ...text }, at) => ({ right, text: graded(text, ["options", at]) }));
      const rights = options.filter(({ right }) => right).length;
      if (rights === 0) report(["options"], "no right answer");
      if (written.type === "single" && rights > 1) report(["options"], "a single choice has several right answers");
      if (rights === options.length) report(["options"], "no wrong option");
      distinct(
        options.map(({ text }) => text),
        ["options"],
      );
      return { ...asked, kind: written.type, options };
    }
    case "number":
      return { ...asked, kind: "number", ...resolveKey(written.answer, (message) => report(["answer"], message)) };
    case "ordering": {
      const items = written.items.map((item, at) => graded(item, ["items", at]));
      distinct(items, ["items"]);
      return { ...asked, kind: "ordering", items };
    }
    case "matching": {
      const pairs = written.pairs.map(({ left, right }, at) => ({
        left: graded(left, ["pairs", at]),
        right: graded(right, ["pairs", at]),
      }));
      for (const side of ["left", "right"] as const)
        distinct(
          pairs.map((pair) => pair[side]),
          ["pairs"],
        );
      return { ...asked, kind: "matching", pairs };
    }
    case "figure": {
      const { parts } = FIGURES[written.figure];
      if (written.part > parts) report(["part"], "no right answer: the figure has no such part");
      return { ...asked, kind: "figure", figure: written.figure, parts, part: written.part };
    }
  }
}

function refuseDisputed(id: string, report: (message: string) => void): void {
  if (quantities.get(id)?.dispute) report(`"${id}" is disputed, and a graded item never depends on a dispute`);
}

function resolveKey(key: z.infer<typeof numberKey>, report: (message: string) => void): { value: number; unit: Unit } {
  if ("norm" in key) {
    const norm = quantities.get(key.norm);
    refuseDisputed(key.norm, report);
    if (typeof norm?.value === "number") return { value: norm.value, unit: norm.unit };
    report(norm ? `no right answer: "${key.norm}" is a range` : `unknown norm "${key.norm}"`);
    return { value: NaN, unit: "count" };
  }
  const worked = workCase(key, report);
  const value = worked && figureOfResult(worked, key.take);
  if (worked && value === undefined) report(`no right answer: the result has no figure "${key.take}"`);
  if (worked?.disputes.length) report(`the answer depends on a dispute (${worked.disputes.join(", ")})`);
  return { value: value ?? NaN, unit: key.unit };
}
