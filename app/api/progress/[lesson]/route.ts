import { z } from "zod";
import { route, validBody } from "@/app/_server/api";
import { FINISHED } from "@/lib/practice/finished";
import { recordReading } from "@/lib/practice/reading-progress";

const body = z.object({ percent: z.int().min(0).max(FINISHED) });

export function PUT(request: Request, { params }: RouteContext<"/api/progress/[lesson]">): Promise<Response> {
  return route(request, "own-account", async (viewer) =>
    recordReading(viewer, (await params).lesson, (await validBody(request, body)).percent),
  );
}
