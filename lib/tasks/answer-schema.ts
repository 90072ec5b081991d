import { z } from "zod";
import { LONGEST_LOG } from "./drills/log";
import type { Answer } from "./task";

const MOST_FIELDS = 64;
/** Room for every tick of the longest list. */
const LONGEST_ENTRY = 400;

export const answerSchema: z.ZodType<Answer> = z
  .record(z.string().max(40), z.string().max(LONGEST_LOG))
  .refine((answer) => Object.entries(answer).every(([field, text]) => field === "log" || text.length <= LONGEST_ENTRY))
  .refine((answer) => Object.keys(answer).length <= MOST_FIELDS);
