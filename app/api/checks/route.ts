import { route } from "@/app/_server/api";
import { checksOf } from "@/lib/exams/checks";

export function GET(request: Request): Promise<Response> {
  return route(request, ["learner"], async (viewer) => ({ checks: await checksOf(viewer) }));
}
