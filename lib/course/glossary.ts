import { z } from "zod";
import type { ContentFiles } from "./content-files";
import { idField, localizedField } from "./fields";
import type { Lesson } from "./lessons";

const writtenTerm = z.strictObject({
  id: idField,
  /** As lessons write it. `term` is then its expansion. */
  abbreviation: z.string().optional(),
  term: localizedField,
  meaning: localizedField,
  lesson: idField,
});

export type Term = z.infer<typeof writtenTerm>;

export function loadGlossary(files: ContentFiles, lessons: Map<string, Lesson>): Term[] {
  const file = files.yaml("glossary.yaml", z.array(writtenTerm));
  file?.data.forEach(({ id, lesson }, at, terms) => {
    if (!lessons.has(lesson)) file.report([at, "lesson"], `broken link: there is no lesson "${lesson}"`);
    if (terms.findIndex((term) => term.id === id) !== at) file.report([at, "id"], "another term has this id");
  });
  return file?.data ?? [];
}
