import type { FormResult } from "../ui/action-form";

// next-auth's own client leaves the page when the server cannot be reached, and what was typed would go with it.
async function post(action: string, fields: Record<string, string>): Promise<string | null> {
  const { csrfToken } = (await (await fetch("/api/auth/csrf")).json()) as { csrfToken: string };
  const body = new URLSearchParams({ ...fields, csrfToken, json: "true" });
  const { url } = (await (await fetch(`/api/auth/${action}`, { method: "POST", body })).json()) as { url: string };
  return new URL(url, window.location.href).searchParams.get("error");
}

export async function signIn(login: string, password: string): Promise<FormResult<null>> {
  const error = await post("callback/credentials", { login, password });
  if (error === null) return { data: null };
  return { error: { code: ["wrong-credentials", "too-many-tries"].includes(error) ? error : "unreachable" } };
}

export async function signOut(): Promise<FormResult<null>> {
  await post("signout", {});
  return { data: null };
}

/** A full page load, so that nothing of the previous person stays in the router's cache or the header. */
export function loadPage(address: string): Promise<never> {
  window.location.replace(address);
  // The form stays busy until the page is gone.
  return new Promise(() => undefined);
}
