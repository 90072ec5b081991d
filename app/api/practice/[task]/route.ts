import { studyRoute, validBody } from "@/app/_server/api";
import { gradePractice } from "@/lib/practice/practice-task";
import { sentAsSchema } from "@/lib/practice/record";
import { drawSchema } from "@/lib/practice/variant";
import { answerSchema } from "@/lib/tasks/answer-schema";

const body = drawSchema.extend({ answer: answerSchema, sentAs: sentAsSchema.optional() });

export function POST(request: Request, { params }: RouteContext<"/api/practice/[task]">): Promise<Response> {
  return studyRoute(request, async (visitor) => {
    const { answer, sentAs, ...draw } = await validBody(request, body);
    return gradePractice(await visitor(), (await params).task, draw, answer, sentAs);
  });
}
