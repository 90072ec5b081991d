import { z } from "zod";
import { studyRoute, validBody } from "@/app/_server/api";
import { hintsFor } from "@/lib/practice/practice-task";
import { drawSchema } from "@/lib/practice/variant";

const body = drawSchema.extend({ count: z.int().min(1) });

export function POST(request: Request, { params }: RouteContext<"/api/practice/[task]/hints">): Promise<Response> {
  return studyRoute(request, async (visitor) => {
    const { count, ...draw } = await validBody(request, body);
    return hintsFor(await visitor(), (await params).task, draw, count);
  });
}
