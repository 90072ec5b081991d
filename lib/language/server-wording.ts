import { createTranslator } from "next-intl";
import { catalogues } from "./catalogues";
import { inEachLocale } from "./locales";
import { wording, type Translate } from "./wording";

export const translatorIn = inEachLocale((locale) => {
  const onError = (error: Error): never => {
    throw error;
  };
  return createTranslator({ locale, messages: catalogues[locale], onError }) as Translate;
});

export const wordingIn = inEachLocale((locale) => wording(translatorIn[locale], locale));
