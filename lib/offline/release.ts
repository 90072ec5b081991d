import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { build } from "esbuild";
import { course } from "@/lib/course";
import { oncePerProcess } from "@/lib/runtime/once-per-process";

const BUILD_ID = ".next/BUILD_ID";

/** The service worker's script. Its release changes with every build, which makes browsers replace their copy. */
export const builtWorker = oncePerProcess("service-worker", async (): Promise<{ script: string; release: string }> => {
  const { outputFiles } = await build({
    entryPoints: ["lib/offline/worker.ts"],
    ...{ bundle: true, minify: true, write: false, charset: "utf8", target: "es2022" },
    define: { "process.env.NODE_ENV": '"production"' },
  });
  const code = outputFiles.map(({ text }) => text).join("");
  const buildId = existsSync(/* turbopackIgnore: true */ BUILD_ID)
    ? readFileSync(/* turbopackIgnore: true */ BUILD_ID)
    : "";
  const release = createHash("sha256").update(code).update(buildId).update(course().version).digest("hex").slice(0, 16);
  return { script: `self.release="${release}";${code}`, release };
});
