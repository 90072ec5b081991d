import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "@playwright/test";

const ON_PATH = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const ON_MAC = ["Google Chrome", "Chromium", "Microsoft Edge"].map(
  (app) => `/Applications/${app}.app/Contents/MacOS/${app}`,
);
const ON_WINDOWS = [
  "Google/Chrome/Application/chrome.exe",
  "Chromium/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
];

const within = (folders: (string | undefined)[], names: string[]): string[] =>
  folders.flatMap((folder) => (folder ? names.map((name) => path.join(folder, name)) : []));

/** CHROME_PATH, then a Chrome, Chromium or Edge on this machine, then the Chromium that Playwright has downloaded. */
export function findBrowser(): string {
  const { env } = process;
  if (env.CHROME_PATH) {
    if (!existsSync(env.CHROME_PATH)) throw new Error(`CHROME_PATH names no file: ${env.CHROME_PATH}`);
    return env.CHROME_PATH;
  }
  const found = [
    ...within(env.PATH?.split(path.delimiter) ?? [], ON_PATH),
    ...ON_MAC,
    ...within([env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA], ON_WINDOWS),
    chromium.executablePath(),
  ].find((file) => existsSync(file));
  if (found) return found;
  throw new Error(
    "The browser tests found no browser. Install Chrome, Chromium or Edge, or set CHROME_PATH to one, " +
      "or run: npx playwright install chromium",
  );
}
