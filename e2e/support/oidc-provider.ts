import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { text } from "node:stream/consumers";
import Provider from "oidc-provider";

export const CLIENT = { client_id: "avtotormoza", client_secret: "a secret of the test" };

// The library's own pages fetch a font from elsewhere.
const FORM = `<!doctype html><title>Provider</title><link rel="icon" href="data:,">
<form method="post"><input name="account" aria-label="Account"><button>Continue</button>
<button name="cancel" value="yes">Cancel</button></form>`;

/**
 * A real OpenID provider on loopback, which signs in whichever account is typed and remembers it. The account's name is
 * its `employee_number`, given only at the userinfo endpoint. Resolves to the function that stops it.
 */
export async function startProvider(port: number, site: string): Promise<() => Promise<void>> {
  const provider = new Provider(`http://127.0.0.1:${port}`, {
    clients: [{ ...CLIENT, redirect_uris: [`${site}/api/auth/callback/oidc`] }],
    claims: { profile: ["employee_number"] },
    findAccount: (_, id) => ({ accountId: id, claims: () => ({ sub: id, employee_number: id }) }),
    pkce: { required: () => true },
    features: { devInteractions: { enabled: false } },
    jwks: { keys: [generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ format: "jwk" })] },
    cookies: { keys: [CLIENT.client_secret] },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
  });

  async function interact(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    if (request.method === "GET") return response.setHeader("content-type", "text/html").end(FORM);
    const sent = new URLSearchParams(await text(request));
    if (sent.has("cancel")) return provider.interactionFinished(request, response, { error: "access_denied" });
    const accountId = sent.get("account") ?? "";
    const grant = new provider.Grant({ accountId, clientId: CLIENT.client_id });
    grant.addOIDCScope("openid profile email");
    const consent = { grantId: await grant.save() };
    return provider.interactionFinished(request, response, { login: { accountId }, consent });
  }

  const handle = provider.callback();
  const server = createServer((request, response) =>
    request.url?.startsWith("/interaction/") ? interact(request, response) : handle(request, response),
  );
  await once(server.listen(port, "127.0.0.1"), "listening");
  return async () => {
    server.closeAllConnections();
    await new Promise((resolve) => server.close(resolve));
  };
}
