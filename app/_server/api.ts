import type { z } from "zod";
import { DEFAULT_LOCALE, isLocale, type Locale } from "@/lib/language/locales";
import { wordingIn } from "@/lib/language/server-wording";
import type { Viewer } from "@/lib/people/viewer";
import { RuleInputError } from "@/lib/rules/input-error";
import { Refusal } from "@/lib/runtime/refusal";
import { authorize, type Access } from "./guard";

const MOST_KILOBYTES = 256;
const headers = { "Cache-Control": "no-store" };

export function requestLocale(request: Request): Locale {
  const asked = new URL(request.url).searchParams.get("lang");
  return isLocale(asked) ? asked : DEFAULT_LOCALE;
}

/** Answers with what `work` returns, or with `{ error: { code, message, field } }` when it is refused. */
export async function publicRoute(request: Request, work: () => Promise<unknown>): Promise<Response> {
  try {
    return Response.json((await work()) ?? {}, { headers });
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof RuleInputError)) throw error;
    const message = wordingIn[requestLocale(request)].error(error);
    const status = error instanceof Refusal ? error.status : 400;
    return Response.json({ error: { code: error.code, message, field: error.field || null } }, { status, headers });
  }
}

export function route(request: Request, access: Access, work: (viewer: Viewer) => Promise<unknown>): Promise<Response> {
  return publicRoute(request, async () => {
    const origin = request.headers.get("origin");
    const host = request.headers.get("x-forwarded-host") ?? request.headers.get("host");
    if (origin !== null && URL.parse(origin)?.host !== host) throw new Refusal("other-origin", { status: 403 });
    return work(await authorize(access));
  });
}

export async function jsonBody(request: Request): Promise<unknown> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  // Counted as it arrives, since Content-Length may be absent.
  for await (const chunk of (request.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MOST_KILOBYTES * 1024)
      throw new Refusal("body-too-large", { status: 413, values: { kilobytes: MOST_KILOBYTES } });
    chunks.push(chunk);
  }
  try {
    return JSON.parse(new TextDecoder().decode(Buffer.concat(chunks))) as unknown;
  } catch {
    throw new Refusal("not-json");
  }
}

export async function validBody<Body>(request: Request, schema: z.ZodType<Body>): Promise<Body> {
  const parsed = schema.safeParse(await jsonBody(request));
  if (!parsed.success) throw new Refusal("bad-request", { field: parsed.error.issues[0]?.path.join(".") });
  return parsed.data;
}
