import { z } from "zod";
import { requestLocale, route, validBody } from "@/app/_server/api";
import { saveAnswer } from "@/lib/exams/sitting";
import { foundPosition } from "@/lib/runtime/refusal";
import { answerSchema } from "@/lib/tasks/answer-schema";

const body = z.object({ answer: answerSchema, revision: z.int32().min(1) });

export function PATCH(
  request: Request,
  { params }: RouteContext<"/api/attempts/[id]/items/[position]">,
): Promise<Response> {
  return route(request, ["learner"], async (viewer) => {
    const { id, position } = await params;
    return saveAnswer(viewer, id, foundPosition(position), await validBody(request, body), requestLocale(request));
  });
}
