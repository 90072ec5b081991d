import { studyRoute, validBody } from "@/app/_server/api";
import { drawSchema, gradePractice } from "@/lib/practice/practice-task";
import { answerSchema } from "@/lib/tasks/answer-schema";

const body = drawSchema.extend({ answer: answerSchema });

export function POST(request: Request, { params }: RouteContext<"/api/practice/[task]">): Promise<Response> {
  return studyRoute(request, async (visitor) => {
    const { answer, ...draw } = await validBody(request, body);
    return gradePractice(await visitor(), (await params).task, draw, answer);
  });
}
