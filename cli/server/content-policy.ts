import { createHash } from "node:crypto";

const INLINE_SCRIPT = /<script(?![^>]*\ssrc=)[^>]*>(.*?)<\/script>/gs;

const FOR_ANY_ANSWER = "base-uri 'none'; frame-ancestors 'none'";
// Styles may be inline: figures and progress bars are sized by style attributes, which take no nonce.
const FOR_PAGES = `default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; object-src 'none'; form-action 'self'; ${FOR_ANY_ANSWER}`;

/** The sources that let in exactly the inline scripts of this page. */
export function inlineScriptHashes(html: string): string[] {
  const hashes = Array.from(
    html.matchAll(INLINE_SCRIPT),
    ([, script = ""]) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`,
  );
  return [...new Set(hashes)];
}

/** `scripts` are the sources allowed besides the site's own files. */
export const pagePolicy = (scripts: string): string => `script-src 'self' ${scripts}; ${FOR_PAGES}`;

/** For the API, whose answers include PDFs: a browser's viewer is a plug-in, which a page's policy would block. */
export const filePolicy = (scripts: string): string => `script-src 'self' ${scripts}; ${FOR_ANY_ANSWER}`;

/** For a page that was built ahead, and so cannot carry a nonce. */
export const policyForHtml = (html: string): string => pagePolicy(inlineScriptHashes(html).join(" "));
