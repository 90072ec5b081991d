import { z } from "zod";
import { LONGEST_ENTRY } from "./number-entry";
import type { Answer } from "./task";

const MOST_FIELDS = 64;

export const answerSchema: z.ZodType<Answer> = z
  .record(z.string().max(40), z.string().max(LONGEST_ENTRY))
  .refine((answer) => Object.keys(answer).length <= MOST_FIELDS);
