import { formatAmount, parseAmount } from "@/lib/language/amounts";
import { inEachLocale, type Localized } from "@/lib/language/locales";
import { quantities } from "@/lib/rules/quantities";

const PLACEHOLDER = /\{\{(.*?)\}\}/g;
const UNIT_WORDS = [
  "тс?|тонн[аы]?|кН|км/ч|км|мм|м|метр(?:а|ов)?|сек|секунд[аыу]?|мин|минут[аыу]?|час(?:а|ов)?|кгс/см|МПа|кВ|вольт",
  "tf?|tonnes?|kN|km/h|km|mm|m|metres?|s|seconds?|min|minutes?|hours?|kgf/cm|MPa|k?V|volts?",
].join("|");
// «с» and «В» are also prepositions, so they count as units only at the end of a phrase.
const BARE_FIGURE = new RegExp(
  `(?<![\\p{L}\\d-])\\d+(?:[.,]\\d+)?(?:\\s?[‰%°]|\\s(?:${UNIT_WORDS})(?![\\p{L}\\d-])|\\s[сВ](?=[.,;:)]|$))`,
  "u",
);

/** A figure with a unit that was typed into prose, where it could drift away from the rules core. */
export function bareFigureIn(text: string): string | undefined {
  return BARE_FIGURE.exec(text)?.[0];
}

export function normIdsIn(text: string): string[] {
  return Array.from(text.matchAll(PLACEHOLDER), ([, name = ""]) => name.trim()).filter((name) => !name.startsWith("="));
}

/** Puts in `{{norm.id}}` from the rules core, and `{{=3100 t}}`, a figure that belongs to the story alone. */
export function resolveProse(text: Localized, report: (message: string) => void, around = ""): Localized {
  const placeholders = inEachLocale((locale) => [...new Set(text[locale].match(PLACEHOLDER))].sort().join());
  if (placeholders.ru !== placeholders.en) report("the two languages quote different figures");

  return inEachLocale((locale) => {
    const bare = bareFigureIn(text[locale].replace(PLACEHOLDER, "_"));
    if (bare) report(`"${bare}" is a bare figure: write {{norm.id}} or {{=value unit}}`);
    return text[locale].replace(PLACEHOLDER, (whole, inside: string) => {
      const name = inside.trim();
      const amount = name.startsWith("=") ? parseAmount(name.slice(1)) : quantities.get(name);
      if (!amount) report(name.startsWith("=") ? `cannot read the amount ${whole}` : `unknown norm "${name}"`);
      return amount ? around + formatAmount(amount, locale) + around : whole;
    });
  });
}
