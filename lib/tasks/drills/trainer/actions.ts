import {
  FAULTS,
  POSITIONS,
  type Controls,
  type Position,
  type Verdict,
  type Work,
} from "@/lib/rules/test-procedure/record";

type Switch = Exclude<keyof Controls, "valve">;

/** What the learner can do. In the log it follows the tick at which it was done: `124 V`, `130 ept off`. */
export type Move = Position | `${Switch} ${"on" | "off"}` | Work | Verdict;

export type Deed = { set: Partial<Controls> } | { work: Work } | { verdict: Verdict };

const DEEDS = new Map<string, Deed>([
  ...POSITIONS.map((valve): [Move, Deed] => [valve, { set: { valve } }]),
  ...(["ept", "feed", "tailCock"] as const).flatMap((name): [Move, Deed][] => [
    [`${name} on`, { set: { [name]: true } }],
    [`${name} off`, { set: { [name]: false } }],
  ]),
  ...(["tail", "train", "meter", "gauge"] as const).map((work): [Move, Deed] => [work, { work }]),
  ...([...FAULTS, "sound"] as const).map((verdict): [Move, Deed] => [verdict, { verdict }]),
]);

export const actionOf = (tick: number, move: Move): string => `${tick} ${move}`;

export function readAction(action: string): { tick: number; deed: Deed } | undefined {
  const [, tick, move = ""] = /^(\d{1,6}) (.+)$/.exec(action) ?? [];
  const deed = DEEDS.get(move);
  return deed && { tick: Number(tick), deed };
}
