import ruSite from "@/content/messages/ru/site.json";
import ruAccount from "@/content/messages/ru/account.json";
import ruDesk from "@/content/messages/ru/desk.json";
import ruErrors from "@/content/messages/ru/errors.json";
import ruFigures from "@/content/messages/ru/figures.json";
import ruLesson from "@/content/messages/ru/lesson.json";
import ruReference from "@/content/messages/ru/reference.json";
import ruSitting from "@/content/messages/ru/sitting.json";
import ruSources from "@/content/messages/ru/sources.json";
import ruSteps from "@/content/messages/ru/steps.json";
import ruTables from "@/content/messages/ru/tables.json";
import ruTask from "@/content/messages/ru/task.json";
import enSite from "@/content/messages/en/site.json";
import enAccount from "@/content/messages/en/account.json";
import enDesk from "@/content/messages/en/desk.json";
import enErrors from "@/content/messages/en/errors.json";
import enFigures from "@/content/messages/en/figures.json";
import enLesson from "@/content/messages/en/lesson.json";
import enReference from "@/content/messages/en/reference.json";
import enSitting from "@/content/messages/en/sitting.json";
import enSources from "@/content/messages/en/sources.json";
import enSteps from "@/content/messages/en/steps.json";
import enTables from "@/content/messages/en/tables.json";
import enTask from "@/content/messages/en/task.json";
import type { Locale } from "./locales";

const ru = {
  site: ruSite,
  account: ruAccount,
  desk: ruDesk,
  errors: ruErrors,
  figures: ruFigures,
  lesson: ruLesson,
  reference: ruReference,
  sitting: ruSitting,
  sources: ruSources,
  steps: ruSteps,
  tables: ruTables,
  task: ruTask,
};

const en = {
  site: enSite,
  account: enAccount,
  desk: enDesk,
  errors: enErrors,
  figures: enFigures,
  lesson: enLesson,
  reference: enReference,
  sitting: enSitting,
  sources: enSources,
  steps: enSteps,
  tables: enTables,
  task: enTask,
};

export type Messages = typeof ru;

/** English is typed by Russian, so a missing translation does not compile. */
export const catalogues: Record<Locale, Messages> = { ru, en };

declare module "next-intl" {
  interface AppConfig {
    Locale: Locale;
    Messages: Messages;
  }
}
