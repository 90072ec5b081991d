import { en } from "./catalogue/en";
import { ru } from "./catalogue/ru";
import type { Locale } from "./locales";

export type Messages = typeof ru;

/** English is typed by Russian, so a missing translation does not compile. */
export const catalogues: Record<Locale, Messages> = { ru, en };

declare module "next-intl" {
  interface AppConfig {
    Locale: Locale;
    Messages: Messages;
  }
}
