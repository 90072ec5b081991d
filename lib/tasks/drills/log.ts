import type { Answer } from "../task";

/** A drill's whole answer is one field, `log`: its actions joined by semicolons. */
export const LONGEST_LOG = 6000;

export const actionsIn = ({ log = "" }: Answer): string[] => log.split(";").filter(Boolean);

export const logOf = (actions: string[]): { log: string } => ({ log: actions.join(";") });

/** Whether `later` keeps every action of `earlier` in its place. */
export function continues(earlier: Answer, later: Answer): boolean {
  const actions = actionsIn(later);
  return actionsIn(earlier).every((action, at) => actions[at] === action);
}
