import { course } from "@/lib/course";
import { ensureDatabaseInPlace, read } from "@/lib/db";

export const dynamic = "force-dynamic";

export async function GET(): Promise<Response> {
  try {
    ensureDatabaseInPlace();
    await read().setting.count();
    return Response.json({ status: "ok", content: course().version });
  } catch (error) {
    console.error(error);
    return Response.json({ status: "unavailable" }, { status: 503 });
  }
}
