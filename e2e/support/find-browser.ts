import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "@playwright/test";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"];

/** CHROME_PATH, then a Chrome, Chromium or Edge on this machine, then the Chromium that ships as an npm package. */
export async function findBrowser(): Promise<string> {
  const { CHROME_PATH, PATH = "", PROGRAMFILES = "", "PROGRAMFILES(X86)": PROGRAMFILES_X86 = "" } = process.env;
  if (CHROME_PATH) {
    if (!existsSync(CHROME_PATH)) throw new Error(`CHROME_PATH names no file: ${CHROME_PATH}`);
    return CHROME_PATH;
  }
  const installed = [
    ...PATH.split(path.delimiter).flatMap((folder) => NAMES.map((name) => path.join(folder, name))),
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    path.join(PROGRAMFILES, "Google/Chrome/Application/chrome.exe"),
    path.join(PROGRAMFILES_X86, "Microsoft/Edge/Application/msedge.exe"),
    chromium.executablePath(),
  ].find((file) => existsSync(file));
  if (installed) return installed;

  if (process.platform !== "linux") throw new Error("No browser was found. Install Chrome, or set CHROME_PATH.");
  const { default: packaged } = await import("@sparticuz/chromium");
  // The config is read again by each worker, which should not unpack the browser again.
  return (process.env.CHROME_PATH = await packaged.executablePath());
}
