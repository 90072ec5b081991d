import { step, type Explained, type Step } from "../explained";
import { normValue } from "../quantities/lookup";

const SOURCE = "lecture/placing";

export interface PlacedWagon {
  /** Its place from the head. It keeps the number when others are taken out. */
  number: number;
  axles: number;
  cutOut: boolean;
}

export const PLACING_RULES = ["tail", "beforeTail", "group"] as const;
export type PlacingRule = (typeof PLACING_RULES)[number];

export interface PlacingFault {
  rule: PlacingRule;
  wagons: number[];
}

/** The most unbraked axles that may stand together. */
export type PlacingLimits = Record<Exclude<PlacingRule, "tail">, number>;

export const PLACING_LIMITS: PlacingLimits = {
  beforeTail: normValue("cut-out.tail-axles"),
  group: normValue("cut-out.group-axles"),
};
export const BRAKED_TAIL = normValue("tail.braked-cars");

const numbersOf = (wagons: PlacedWagon[]): number[] => wagons.map(({ number }) => number);

function cutOutGroups(wagons: PlacedWagon[]): PlacedWagon[][] {
  const groups: PlacedWagon[][] = [[]];
  for (const wagon of wagons) {
    if (wagon.cutOut) groups.at(-1)?.push(wagon);
    else groups.push([]);
  }
  return groups.filter((group) => group.length > 0);
}

/** Where the wagons without a working brake stand in a freight train, against the three rules on placing them. */
export function placingFaults(wagons: PlacedWagon[], limits = PLACING_LIMITS): Explained<PlacingFault[]> {
  const faults: PlacingFault[] = [];
  const steps: Step[] = [];

  const tail = wagons.slice(-BRAKED_TAIL);
  const unbraked = numbersOf(tail.filter(({ cutOut }) => cutOut));
  const inTail = { tail: BRAKED_TAIL, count: unbraked.length, wagons: unbraked.join(", ") };
  steps.push(step(unbraked.length > 0 ? "marshalling.tailUnbraked" : "marshalling.tailBraked", inTail, SOURCE));
  if (unbraked.length > 0) faults.push({ rule: "tail", wagons: unbraked });

  const weigh = (rule: keyof PlacingLimits, group: PlacedWagon[]): void => {
    const [numbers, limit] = [numbersOf(group), limits[rule]];
    const axles = group.reduce((total, wagon) => total + wagon.axles, 0);
    const sum = group.map((wagon) => wagon.axles).join(" + ");
    const values = { count: group.length, wagons: numbers.join(", "), sum, axles, limit };
    steps.push(step(`marshalling.${rule}`, { ...values, verdict: axles > limit ? "over" : "within" }, SOURCE));
    if (axles > limit) faults.push({ rule, wagons: numbers });
  };

  const aheadOfTail = wagons.at(-BRAKED_TAIL - 1);
  for (const group of cutOutGroups(wagons).reverse()) {
    const ahead = group.filter((wagon) => !tail.includes(wagon));
    if (aheadOfTail && ahead.includes(aheadOfTail)) weigh("beforeTail", ahead);
    else if (ahead.length > 0) weigh("group", group);
  }
  return { result: faults, steps, disputes: [] };
}
