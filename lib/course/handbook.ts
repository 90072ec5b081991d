import { z } from "zod";
import { inEachLocale, type Locale } from "@/lib/language/locales";
import { quantities } from "@/lib/rules/quantities";
import { tableCells } from "@/lib/rules/quantities/from-tables";
import type { Source } from "@/lib/rules/sources";
import type { ContentFiles } from "./content-files";
import { idField, localizedField } from "./fields";
import type { Lesson } from "./lessons";
import { normIdsIn, resolveProse } from "./prose";

export interface HandbookEntry {
  /** Words and figures by turns: every second piece is a figure. */
  pieces: Record<Locale, string[]>;
  sources: Source[];
  disputes: string[];
}

export interface HandbookTopic {
  lesson: Lesson;
  entries: HandbookEntry[];
}

const FIGURE_EDGE = "\u001f";
/** «на 100 т» stands in half the entries, and is not what any of them is about. */
const BASIS = "basis.weight";

/** One line for each norm that no table shows, grouped by the lesson that teaches it. */
export function loadHandbook(files: ContentFiles, lessons: Map<string, Lesson>): HandbookTopic[] {
  const file = files.yaml("handbook.yaml", z.record(idField, z.array(localizedField)));
  if (!file) return [];

  const quoted = new Set(Object.values(file.data).flatMap((entries) => entries.flatMap(({ ru }) => normIdsIn(ru))));
  for (const id of quantities.keys()) {
    if (!quoted.has(id) && !tableCells.has(id)) file.report([], `no entry states the norm "${id}"`);
  }
  for (const id of Object.keys(file.data)) {
    if (!lessons.has(id)) file.report([id], `broken link: there is no lesson "${id}"`);
  }

  return [...lessons.values()].flatMap((lesson) => {
    const entries = (file.data[lesson.id] ?? []).map((written, at): HandbookEntry => {
      const text = resolveProse(written, (message) => file.report([lesson.id, at], message), FIGURE_EDGE);
      const norms = normIdsIn(written.ru).flatMap((id) => (id === BASIS ? [] : (quantities.get(id) ?? [])));
      return {
        pieces: inEachLocale((locale) => text[locale].split(FIGURE_EDGE)),
        sources: [...new Set(norms.map(({ source }) => source))],
        disputes: [...new Set(norms.flatMap(({ dispute }) => dispute ?? []))],
      };
    });
    return entries.length > 0 ? [{ lesson, entries }] : [];
  });
}
