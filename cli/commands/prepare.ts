import { Command } from "commander";
import { migrate } from "@/lib/db/migrate";
import { issueSetupToken } from "@/lib/people/first-administrator";
import { readSettings, sessionSecret } from "@/lib/runtime/settings";

/** The part of `npm start` that needs the installed packages. Its output is for that script. */
export const prepareCommand = new Command("prepare").action(async () => {
  const settings = readSettings();
  sessionSecret(settings);
  for (const name of migrate(settings.databaseFile))
    console.error(`▸ Applied migration ${name} to ${settings.databaseFile}`);
  console.log(JSON.stringify({ host: settings.host, port: settings.port, setupToken: await issueSetupToken() }));
});
