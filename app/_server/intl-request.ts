import { locale as localeParam } from "next/root-params";
import { getRequestConfig } from "next-intl/server";
import { catalogues } from "@/lib/language/catalogues";
import { DEFAULT_LOCALE, isLocale } from "@/lib/language/locales";

// Dates are shown in the server's zone, which is the depot's.
const { timeZone } = Intl.DateTimeFormat().resolvedOptions();

export default getRequestConfig(async () => {
  const asked: unknown = await localeParam();
  const locale = isLocale(asked) ? asked : DEFAULT_LOCALE;
  return { locale, messages: catalogues[locale], timeZone };
});
