import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";

const UNWANTED_NAME =
  /\.(test|spec)\.|\.(db|env|map|pem|key|tgz|ts|tsx)$|\.nft\.json$|session-secret$|(^|\/)\.(env|npmrc|git)|^(data|e2e|\.next\/cache)\//;
/** The keys that Next makes for each build. */
const BUILD_KEY = /(previewMode(Id|SigningKey|EncryptionKey)|PREVIEW_MODE\w+|encryptionKey)\\?"?:\s*\\?"[\w+/=]{20,}/;

/** The package's own files, without the dependencies that npm nests in it. */
function filesOf(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((name) => name.replaceAll(path.sep, "/"))
    .filter((name) => !name.startsWith("node_modules/") && statSync(path.join(folder, name)).isFile());
}

/** Changes when a file is written, added or removed. */
export const stateOf = (folder: string): string[] =>
  filesOf(folder).map((name) => `${name} ${statSync(path.join(folder, name)).mtimeMs}`);

/** What a package must not hold: tests, data, keys, and the path of the checkout that built it. */
export function leaksIn(folder: string, checkout: string): string[] {
  // As a path, inside JSON, and in a URL.
  const spellings = [checkout, JSON.stringify(checkout).slice(1, -1), checkout.replaceAll(path.sep, "/")];
  const escaped = spellings.map((text) => text.replace(/[^\w/]/g, "\\$&"));
  const ownPath = new RegExp(`(?<![\\w.\\])-])(${escaped.join("|")})(?![\\w-])`);
  return filesOf(folder).flatMap((name) => {
    const text = readFileSync(path.join(folder, name), "utf8");
    if (UNWANTED_NAME.test(name)) return [`${name} does not belong`];
    if (BUILD_KEY.test(text)) return [`${name} holds a key`];
    return spellings.some((each) => text.includes(each)) && ownPath.test(text) ? [`${name} names ${checkout}`] : [];
  });
}

/** Names that Windows refuses or takes for one, and those that leave the site's folder under 80 of a path's 260 signs. */
export function unfitForWindows(folder: string): string[] {
  const names = filesOf(folder);
  const lowerCase = names.map((name) => name.toLowerCase());
  return names.filter(
    (name, at) =>
      /[<>:"|?*\\]|[. ](\/|$)|(^|\/)(con|prn|aux|nul|com\d|lpt\d)([./]|$)/i.test(name) ||
      lowerCase.indexOf(name.toLowerCase()) !== at ||
      `node_modules/avtotormoza/${name}`.length > 180,
  );
}
