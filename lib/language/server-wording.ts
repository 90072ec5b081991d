import { createTranslator } from "next-intl";
import { catalogues } from "./catalogues";
import { inEachLocale } from "./locales";
import { wording, type Translate } from "./wording";

export const wordingIn = inEachLocale((locale) => {
  const onError = (error: Error): never => {
    throw error;
  };
  return wording(createTranslator({ locale, messages: catalogues[locale], onError }) as Translate, locale);
});
