import { requestLocale, route } from "@/app/_server/api";
import { planImport } from "@/lib/exchange/roster/plan";
import { previewOf } from "@/lib/exchange/roster/preview";
import { STAFF } from "@/lib/people/viewer";
import { sentRoster } from "../sent-roster";

export function POST(request: Request): Promise<Response> {
  return route(request, STAFF, async (viewer) => {
    const { roster, options } = await sentRoster(request);
    return previewOf(roster, await planImport(viewer, roster, options), requestLocale(request));
  });
}
