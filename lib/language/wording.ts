import type { Step } from "@/lib/rules/explained";
import { citationOf, DOCUMENTS, type Source } from "@/lib/rules/sources";
import { formatNumber } from "./amounts";
import type { Locale } from "./locales";

/** A translator for keys that arrive as data. */
export type Translate = (key: string, values?: Record<string, string | number>) => string;

export interface Wording {
  step(step: Step): string;
  /** «Правила, прил. 2, табл. III.1, строка 11»; with `full`, the document's whole title. */
  citation(source: Source, length?: "short" | "full"): string;
  error(error: { code: string; values?: Step["values"] }): string;
}

/** Puts steps, sources and errors into the reader's language. */
export function wording(translate: Translate, locale: Locale): Wording {
  const written = (values: Step["values"] = {}): Record<string, string> =>
    Object.fromEntries(
      Object.entries(values).map(([name, value]) => [
        name,
        typeof value === "number" ? formatNumber(value, locale) : value,
      ]),
    );
  return {
    step: ({ key, values }) => translate(`steps.${key}`, written(values)),
    error: ({ code, values }) => translate(`errors.${code}`, written(values)),
    citation(source, length = "short") {
      const { document, section, part } = citationOf(source);
      const place = [
        translate(`sources.documents.${document}.${length}`),
        translate(`sources.sections.${section}`),
        part && translate(`sources.parts.${part.name}`, { number: part.number }),
      ];
      const text = place.filter(Boolean).join(", ");
      return DOCUMENTS[document].outside ? translate("sources.outside", { text }) : text;
    },
  };
}
