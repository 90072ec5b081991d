import type { Step } from "@/lib/rules/explained";
import { citationOf, DOCUMENTS, type Source } from "@/lib/rules/sources";
import { formatAmount, formatNumber } from "./amounts";
import type { Locale } from "./locales";
import type { Phrase, Said } from "./phrase";

/** A translator for keys that arrive as data. */
export type Translate = (key: string, values?: Record<string, string | number>) => string;

export interface Wording {
  said: (said: Said) => string;
  step: (step: Step) => string;
  /** «Правила, прил. 2, табл. III.1, строка 11»; with `full`, the document's whole title. */
  citation(source: Source, length?: "short" | "full"): string;
  error(error: { code: string; values?: Step["values"] }): string;
}

/** Puts steps, sources and errors into the reader's language. */
export function wording(translate: Translate, locale: Locale): Wording {
  // A whole number stays a number inside a message, where it may choose a plural form.
  const written = (values: Phrase["values"] = {}): Record<string, string | number> =>
    Object.fromEntries(
      Object.entries(values).map(([name, value]) => [
        name,
        typeof value === "number" && Number.isInteger(value) && value >= 0 ? value : said(value),
      ]),
    );
  function said(what: Said): string {
    if (typeof what === "string") return what;
    if (typeof what === "number") return formatNumber(what, locale);
    return "key" in what ? translate(what.key, written(what.values)) : formatAmount(what, locale);
  }
  return {
    said,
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
