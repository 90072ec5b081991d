export const LOCALES = ["ru", "en"] as const;
export type Locale = (typeof LOCALES)[number];
export const DEFAULT_LOCALE: Locale = "ru";

export type Localized = Record<Locale, string>;

export function isLocale(text: unknown): text is Locale {
  return LOCALES.includes(text as Locale);
}

export function inEachLocale<Value>(make: (locale: Locale) => Value): Record<Locale, Value> {
  return { ru: make("ru"), en: make("en") };
}
