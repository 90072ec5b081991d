import { z } from "zod";
import { LOCALES } from "@/lib/language/locales";
import type { Mark } from "@/lib/tasks/task";
import { named } from "./operation";

const inEachLanguage = (shape: z.ZodType): z.ZodType => z.record(z.enum(LOCALES), shape);
const words = named("Words", inEachLanguage(z.string()));

export const answer = named("Answer", z.record(z.string(), z.string()).describe("What was entered, by field"));

export const played = named(
  "Played",
  z
    .object({ log: z.string(), scene: z.looseObject({ finished: z.boolean() }) })
    .describe("The scene that a drill's log leads to. Its other fields depend on the drill"),
);

export const view = named(
  "View",
  z
    .looseObject({ kind: z.string(), numberFields: z.record(z.string(), z.string()) })
    .describe("What is shown of a task. Its other fields depend on `kind`"),
);

export const step = named(
  "Step",
  z.object({ key: z.string(), values: z.record(z.string(), z.unknown()), source: z.string(), text: words.optional() }),
);

export const grade = named(
  "Grade",
  z.object({
    score: z.string().describe("From 0 to 1, as an exact fraction such as 5/6"),
    marks: z.record(z.string(), z.enum(["right", "carried", "wrong", "blank"] satisfies Mark[])),
    key: answer,
    steps: z.array(step),
    mistakes: z
      .array(
        z.object({ id: z.string(), lesson: z.string(), words: z.object({ title: words, text: words }).optional() }),
      )
      .optional(),
    explanation: z.object({ text: words, source: z.string().optional() }).optional(),
    accepted: words.optional(),
    debrief: inEachLanguage(z.unknown()).optional(),
    played: inEachLanguage(played).optional(),
  }),
);
