import { route } from "@/app/_server/api";
import { handIn } from "@/lib/exams/closing";

export function POST(request: Request, { params }: RouteContext<"/api/attempts/[id]/hand-in">): Promise<Response> {
  return route(request, ["learner"], async (viewer) => handIn(viewer, (await params).id));
}
