export class SiteRefusal extends Error {
  constructor(
    readonly status: number,
    readonly body: string,
  ) {
    super(`The site answered ${status}: ${body}`);
  }
}

/** One person's script: it signs in and calls the routes of docs/api.md. */
export class SiteClient {
  private readonly cookies = new Map<string, string>();

  constructor(private readonly origin: string) {}

  async fetch(path: string, init: RequestInit & { headers?: Record<string, string> } = {}): Promise<Response> {
    const cookie = Array.from(this.cookies, ([name, value]) => `${name}=${value}`).join("; ");
    const response = await fetch(this.origin + path, {
      ...init,
      headers: { ...init.headers, cookie },
      redirect: "manual",
    });
    for (const line of response.headers.getSetCookie()) {
      const [, name = "", value = ""] = /^([^=]+)=([^;]*)/.exec(line) ?? [];
      this.cookies.set(name, value);
    }
    return response;
  }

  async json<Answer>(method: string, path: string, body?: object): Promise<Answer> {
    const response = await this.fetch(path, {
      method,
      body: body instanceof URLSearchParams ? body : JSON.stringify(body),
    });
    if (!response.ok) throw new SiteRefusal(response.status, await response.text());
    return (await response.json()) as Answer;
  }

  async signIn(login: string, password: string): Promise<this> {
    const { csrfToken } = await this.json<{ csrfToken: string }>("GET", "/api/auth/csrf");
    await this.json(
      "POST",
      "/api/auth/callback/credentials",
      new URLSearchParams({ login, password, csrfToken, json: "true" }),
    );
    return this;
  }
}
