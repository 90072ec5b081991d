import { z } from "zod";
import { isSource, type Source } from "@/lib/rules/sources";

export const AUDIENCES = ["driver", "inspector", "conductor"] as const;
/** A track of the course: drivers and assistants, car inspectors, train chiefs and conductors. */
export type Audience = (typeof AUDIENCES)[number];

const translation = z.string({ error: "missing translation" }).trim().min(1, "missing translation");

export const localizedFields = { ru: translation, en: translation };
export const localizedField = z.strictObject(localizedFields);
export const idField = z.string().regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, "an id is lower-case words joined by hyphens");
export const rolesField = z.array(z.enum(AUDIENCES)).min(1);
export const sourceField = z.custom<Source>((value) => typeof value === "string" && isSource(value), {
  error: (issue) => `unknown source "${String(issue.input)}"`,
});
/** A control question of the technical classes, as `<class>.<question>`. */
export const controlQuestionField = z.string().regex(/^\d\.\d+$/, 'write it in quotes, as "4.10"');
