import { once } from "node:events";
import { createServer } from "node:net";
import { Command } from "commander";
import { upgradeDatabase } from "@/lib/backup/upgrade";
import { issueSetupToken } from "@/lib/people/first-administrator";
import { prepareSessionSecret } from "@/lib/people/session-secret";
import { readSettings, SettingError, type Settings } from "@/lib/runtime/settings";

/** The part of `npm start` that needs the installed packages. Its output is for that script. */
export const prepareCommand = new Command("prepare").action(async () => {
  const settings = readSettings();
  await ensureCanListen(settings);
  await upgradeDatabase(settings);
  await prepareSessionSecret(settings);
  console.log(JSON.stringify({ host: settings.host, port: settings.port, setupToken: await issueSetupToken() }));
});

/** Comes first, so that a second start does not migrate, rebuild or replace the set-up link under a running site. */
async function ensureCanListen({ host, port }: Settings): Promise<void> {
  const probe = createServer().listen(port, host);
  await once(probe, "listening").catch((error: NodeJS.ErrnoException) => {
    throw new SettingError(
      error.code === "EADDRINUSE"
        ? `Port ${port} is in use. Stop the other program, or set PORT.`
        : `Cannot listen on HOST ${host}, PORT ${port}: ${error.message}`,
    );
  });
  await once(probe.close(), "close");
}
