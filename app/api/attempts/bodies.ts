import { z } from "zod";
import { answerSchema } from "@/lib/tasks/answer-schema";

export const startBody = z.object({ roomCode: z.string().max(100).optional() });
export const saveBody = z.object({ answer: answerSchema, revision: z.int32().min(1) });
export const flagBody = z.object({ flagged: z.boolean() });
