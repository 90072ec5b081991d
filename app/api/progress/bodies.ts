import { z } from "zod";
import { FINISHED } from "@/lib/practice/finished";

export const readingBody = z.object({ percent: z.int().min(0).max(FINISHED) });
