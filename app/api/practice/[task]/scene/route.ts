import { z } from "zod";
import { requestLocale, studyRoute, validBody } from "@/app/_server/api";
import { practiceScene } from "@/lib/practice/practice-task";
import { drawSchema } from "@/lib/practice/variant";
import { LONGEST_LOG } from "@/lib/tasks/drills/log";

const body = drawSchema.extend({ log: z.string().max(LONGEST_LOG) });

export function POST(request: Request, { params }: RouteContext<"/api/practice/[task]/scene">): Promise<Response> {
  return studyRoute(request, async (visitor) => {
    const { log, ...draw } = await validBody(request, body);
    return practiceScene(await visitor(), (await params).task, draw, log, requestLocale(request));
  });
}
