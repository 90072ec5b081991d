import { course } from "@/lib/course";
import { ensureDatabaseInPlace, read } from "@/lib/db";
import { log } from "@/lib/runtime/log";

export const dynamic = "force-dynamic";

export async function GET(): Promise<Response> {
  try {
    ensureDatabaseInPlace();
    await read().setting.count();
    return Response.json({ status: "ok", content: course().version });
  } catch (error) {
    log().error({ err: error }, "health check failed");
    return Response.json({ status: "unavailable" }, { status: 503 });
  }
}
