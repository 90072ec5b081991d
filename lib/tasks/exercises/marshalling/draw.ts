import type { PlacedWagon, PlacingRule } from "@/lib/rules/placing";
import { drawUntil, type Random } from "../../random";
import type { Terms } from "../exercise";
import type { Level } from "../ids";

export interface MarshallingVariant {
  /** Whether to tick the badly placed wagons, or those to take out. */
  task: "find" | "fix";
  wagons: PlacedWagon[];
}

/** With its locomotive, the most that a phone shows well. */
const MOST_WAGONS = 23;
const FEWEST_WAGONS = 14;

/** The axles of cut-out wagons that stand together. */
type Group = number[];
const groups = (written: string): Group[] => written.split(" ").map((group) => [...group].map(Number));

/** No group is over both limits at once, so each breaks just one rule. */
const GROUPS: Record<Level, Record<"allowed" | "tooLarge" | "tooLargeAtTail", Group[]>> = {
  1: { allowed: groups("4 4 44"), tooLarge: groups("444 444 4444"), tooLargeAtTail: groups("44") },
  2: { allowed: groups("4 44 44 6 8"), tooLarge: groups("444 48 84 66 88"), tooLargeAtTail: groups("44 44 8") },
  3: { allowed: groups("44 44 8"), tooLarge: groups("46 64 48 444 446"), tooLargeAtTail: groups("44 6 8") },
};

const ONE_FAULT: PlacingRule[][] = [[], ["tail"], ["beforeTail"], ["group"]];
const UP_TO_TWO: PlacingRule[][] = [...ONE_FAULT, [], ["tail", "group"], ["beforeTail", "group"]];

type Unnumbered = Omit<PlacedWagon, "number">;
const cutOut = (group: Group): Unnumbered[] => group.map((axles) => ({ axles, cutOut: true }));

export function drawMarshalling(random: Random, { level }: Terms): MarshallingVariant {
  const broken = random.pick(level === 1 ? ONE_FAULT : UP_TO_TWO);
  const { allowed, tooLarge, tooLargeAtTail } = GROUPS[level];
  const braked = (count: number): Unnumbered[] =>
    Array.from({ length: count }, () => ({
      axles: level > 1 && random.int(0, 5) === 0 ? random.pick([6, 8]) : 4,
      cutOut: false,
    }));

  function drawRear(): Unnumbered[] {
    if (broken.includes("beforeTail")) return [...cutOut(random.pick(tooLargeAtTail)), ...braked(2)];
    // A lawful group one wagon short of the place where it would be too large.
    const nearTail = level > 1 && random.int(0, 3) < level - 1 ? cutOut(random.pick(allowed)) : [];
    if (broken.includes("tail")) {
      // A braked wagon stands ahead, so no group runs on into the tail and leaves it unclear what to tick.
      const tail = random.shuffle([...cutOut([4]), ...braked(1)]);
      return [...nearTail, ...braked(1), ...tail];
    }
    if (nearTail.length > 0) return [...nearTail, ...braked(3)];
    return [...(random.int(0, 2) > 0 ? cutOut([4]) : braked(1)), ...braked(2)];
  }

  const wagons = drawUntil(() => {
    const middle = Array.from({ length: level === 1 ? 2 : random.int(2, 3) }, (_, at) =>
      random.pick(at === 0 && broken.includes("group") ? tooLarge : allowed),
    );
    const front = random
      .shuffle(middle)
      .flatMap((group) => [...braked(random.int(level === 1 ? 2 : 1, level === 3 ? 3 : 5)), ...cutOut(group)]);
    const train = [...front, ...braked(random.int(2, 4)), ...drawRear()];
    return train.length >= FEWEST_WAGONS && train.length <= MOST_WAGONS ? train : undefined;
  });
  return { task: level === 3 ? "fix" : "find", wagons: wagons.map((wagon, at) => ({ number: at + 1, ...wagon })) };
}
