import { route } from "@/app/_server/api";
import { pulse } from "@/lib/exams/sitting";

export function POST(request: Request, { params }: RouteContext<"/api/attempts/[id]/pulse">): Promise<Response> {
  return route(request, ["learner"], async (viewer) => pulse(viewer, (await params).id));
}
