import { PLACING_RULES } from "@/lib/rules/placing";
import { faultsByTheRules, placingFixes } from "@/lib/rules/placing/fixes";
import { NONE } from "../worksheet";
import type { MarshallingVariant } from "./draw";

export interface RightAnswers {
  broken: string;
  /** Each is a whole right entry: a train can be put in order in several ways. */
  wagons: string[];
}

const ticked = (ticks: (string | number)[]): string => ticks.join(",") || NONE;

/** What is right for someone who finds faults in this way. */
export function rightAnswers({ task, wagons }: MarshallingVariant, findFaults = faultsByTheRules): RightAnswers {
  const faults = findFaults(wagons);
  const misplaced = faults.flatMap((fault) => fault.wagons).sort((a, b) => a - b);
  return {
    broken: ticked(PLACING_RULES.filter((rule) => faults.some((fault) => fault.rule === rule))),
    wagons: (task === "fix" ? placingFixes(wagons, findFaults) : [misplaced]).map(ticked),
  };
}
