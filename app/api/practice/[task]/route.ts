import { z } from "zod";
import { publicRoute, validBody } from "@/app/_server/api";
import { gradePractice } from "@/lib/practice/practice-task";
import { answerSchema } from "@/lib/tasks/answer-schema";
import { MOST_SEED } from "@/lib/tasks/random";

const body = z.object({ seed: z.int().min(0).max(MOST_SEED), answer: answerSchema });

export function POST(request: Request, { params }: RouteContext<"/api/practice/[task]">): Promise<Response> {
  return publicRoute(request, async () => {
    const { seed, answer } = await validBody(request, body);
    return gradePractice((await params).task, seed, answer);
  });
}
