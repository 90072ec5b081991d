// Makes a finished `next build` fit to be packed: no symbolic links, no keys, no path of the machine that built it.
import { existsSync, readdirSync, readFileSync, realpathSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { installed, ROOT, runTimePackages, stop } from "./run.mjs";

const BUILD = path.join(ROOT, ".next");

/**
 * Whoever sends the preview id gets past proxy.ts, and everyone who has the package could read it. The site has no
 * previews, so its keys become a number, which the text of no header or cookie equals.
 */
const NO_PREVIEW = "0";

/** @returns {void} */
export function makeBuildPortable() {
  /** @type {(file: string) => Record<string, string>} */
  const read = (file) => JSON.parse(readFileSync(path.join(BUILD, file), "utf8"));
  /** @type {[string, string][]} */
  const replacements = [
    ...linkedPackages(),
    ...Object.values(read("server/preview-props.json")).map((key) => pair(JSON.stringify(key), NO_PREVIEW)),
    // Each site derives its own when it starts.
    pair(read("server/server-reference-manifest.json").encryptionKey ?? stop("The build has no key for actions."), ""),
    pair(JSON.stringify(path.resolve(ROOT)), '"."'),
  ];
  const server = readdirSync(path.join(BUILD, "server"), { recursive: true, encoding: "utf8" });
  for (const name of [...readdirSync(BUILD), ...server.map((file) => path.join("server", file))]) {
    const file = path.join(BUILD, name);
    if (!/(?<!\.nft)\.js(on)?$/.test(name) || statSync(file).isDirectory()) continue;
    const text = readFileSync(file, "utf8");
    const portable = replacements.reduce((sofar, [from, to]) => sofar.replaceAll(from, to), text);
    if (portable !== text) writeFileSync(file, portable);
  }
  rmSync(path.join(BUILD, "node_modules"), { recursive: true, force: true });
}

/** @type {(from: string, to: string) => [string, string]} */
const pair = (from, to) => [from, to];

/**
 * Turbopack loads a package that it does not bundle through a link named with a hash, and npm packs no links.
 * @returns {[string, string][]} each link's name, and its package's
 */
function linkedPackages() {
  const folder = path.join(BUILD, "node_modules");
  const links = (existsSync(folder) ? readdirSync(folder) : []).flatMap((name) =>
    name.startsWith("@") ? readdirSync(path.join(folder, name)).map((scoped) => `${name}/${scoped}`) : [name],
  );
  return links.map((link) => {
    const name = link.replace(/-[\da-f]{16}$/, "");
    if (!runTimePackages().includes(name) || realpathSync(path.join(folder, link)) !== realpathSync(installed(name)))
      stop(`The site loads ${name} at run time. Put that version of it under "dependencies" in package.json.`);
    return pair(link, name);
  });
}
