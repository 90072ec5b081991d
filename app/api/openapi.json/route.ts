import { describeApi } from "@/app/_openapi/document";

export const dynamic = "force-static";

export function GET(): Response {
  return Response.json(describeApi());
}
