import { common } from "./common";
import { fromTables } from "./from-tables";
import type { Quantities, Quantity } from "./quantity";
import { provision } from "./provision";
import { certificates } from "./certificates";
import { equipment } from "./equipment";
import { switching } from "./switching";
import { onTheLine } from "./on-the-line";
import { electric } from "./electric";
import { localRules } from "./local-rules";
import { localHandling } from "./local-handling";

const groups: Quantities[] = [
  fromTables,
  common,
  provision,
  certificates,
  equipment,
  switching,
  onTheLine,
  electric,
  localRules,
  localHandling,
];

/** Every norm that prose can quote, by id. */
export const quantities: ReadonlyMap<string, Quantity> = new Map(groups.flatMap((group) => Object.entries(group)));

/** Ids that two groups define: one would silently hide the other. */
export function repeatedQuantityIds(): string[] {
  const ids = groups.flatMap((group) => Object.keys(group));
  return ids.filter((id, at) => ids.indexOf(id) !== at);
}
