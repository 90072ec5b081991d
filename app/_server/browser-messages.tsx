import { getMessages } from "next-intl/server";
import type { ReactNode } from "react";
import { MoreMessages } from "@/components/site/more-messages";
import type { Messages } from "@/lib/language/catalogues";

/** What the browser needs on every page. The rest is worded on the server, or added by the pages that use it. */
export async function commonMessages(): Promise<object> {
  const { site, account, errors, lesson, sources, tables, task, steps, exercises } = await getMessages();
  const { speed, skids, certificate, flat } = steps;
  const { verdicts, force } = exercises.speed;
  const { weight, axleLoad, available } = exercises.skids;
  return {
    ...{ site, account, errors, lesson, sources, tables, task },
    // The lessons' live examples run the core in the browser.
    steps: { speed, skids, certificate, flat },
    exercises: { speed: { verdicts, force }, skids: { weight, axleLoad, available } },
  };
}

/** A layout that also sends the browser these groups of messages. */
export function sending(...groups: (keyof Messages)[]): (props: { children: ReactNode }) => Promise<ReactNode> {
  return async function Layout({ children }) {
    const all = await getMessages();
    return (
      <MoreMessages more={Object.fromEntries(groups.map((group) => [group, all[group]]))}>{children}</MoreMessages>
    );
  };
}
