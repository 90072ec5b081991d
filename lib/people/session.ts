import { headers } from "next/headers";
import type { AuthOptions } from "next-auth";
import Credentials from "next-auth/providers/credentials";
import { explainStorageFailure } from "@/lib/db/storage-failure";
import { oncePerProcess } from "@/lib/runtime/once-per-process";
import { readSettings, sessionSecret } from "@/lib/runtime/settings";
import { claimOfCookies } from "./session-cookie";
import { verifyCredentials } from "./sign-in";
import { viewerOf, type SessionClaim, type Viewer } from "./viewer";

declare module "next-auth" {
  interface User {
    sessionVersion: number;
  }
  interface Session {
    claim?: SessionClaim;
  }
}

declare module "next-auth/jwt" {
  interface JWT {
    claim?: SessionClaim;
  }
}

/** A shift, so that a session left on a shared computer is gone by the next day. */
const SESSION_SECONDS = 12 * 60 * 60;

export const authOptions = oncePerProcess("auth-options", (): AuthOptions => {
  // Without it next-auth takes itself to be on localhost, whatever address the classroom opened.
  process.env.AUTH_TRUST_HOST = "true";
  return {
    secret: sessionSecret(readSettings()),
    session: { strategy: "jwt", maxAge: SESSION_SECONDS },
    pages: { signIn: "/ru/sign-in", error: "/ru/sign-in" },
    providers: [
      Credentials({
        credentials: { login: {}, password: {} },
        authorize: (typed) =>
          verifyCredentials(String(typed?.login ?? ""), String(typed?.password ?? "")).catch((error: unknown) =>
            Promise.reject(explainStorageFailure(error)),
          ),
      }),
    ],
    callbacks: {
      jwt: ({ token, user }) => (user ? { claim: { id: user.id, sessionVersion: user.sessionVersion } } : token),
      session: ({ session, token }) => ({ expires: session.expires, claim: token.claim }),
    },
    logger: {
      // Its one warning is that NEXTAUTH_URL is unset, which is on purpose.
      warn: () => undefined,
    },
  };
});

export async function viewerOfHeaders(sent: Pick<Headers, "get">): Promise<Viewer | null> {
  const claim = await claimOfCookies(sent.get("cookie") ?? undefined, sent.get("x-forwarded-proto") === "https");
  return claim && viewerOf(claim);
}

export async function currentViewer(): Promise<Viewer | null> {
  return viewerOfHeaders(await headers());
}
