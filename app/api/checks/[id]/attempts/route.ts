import { z } from "zod";
import { route, validBody } from "@/app/_server/api";
import { startAttempt } from "@/lib/exams/starting";

const body = z.object({ roomCode: z.string().max(100).optional() });

export function POST(request: Request, { params }: RouteContext<"/api/checks/[id]/attempts">): Promise<Response> {
  return route(request, ["learner"], async (viewer) => {
    const { roomCode } = await validBody(request, body);
    return { id: await startAttempt(viewer, (await params).id, roomCode) };
  });
}
