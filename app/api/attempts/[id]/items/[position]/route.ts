import { z } from "zod";
import { route, validBody } from "@/app/_server/api";
import { saveAnswer } from "@/lib/exams/sitting";
import { found } from "@/lib/runtime/refusal";
import { answerSchema } from "@/lib/tasks/answer-schema";

const body = z.object({ answer: answerSchema, revision: z.int32().min(1) });
const position = z.coerce.number().pipe(z.int32());

export function PATCH(
  request: Request,
  context: RouteContext<"/api/attempts/[id]/items/[position]">,
): Promise<Response> {
  return route(request, ["learner"], async (viewer) => {
    const params = await context.params;
    return saveAnswer(
      viewer,
      params.id,
      found(position.safeParse(params.position).data),
      await validBody(request, body),
    );
  });
}
