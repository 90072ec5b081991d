import { placingFaults, type PlacedWagon, type PlacingFault } from ".";

export type FindFaults = (wagons: PlacedWagon[]) => PlacingFault[];

export const faultsByTheRules: FindFaults = (wagons) => placingFaults(wagons).result;

/**
 * Every set of wagons whose removal puts the train in order and from which none can be spared, smallest first.
 * What is left is judged afresh, because taking a wagon off the tail brings others up to it.
 */
export function placingFixes(wagons: PlacedWagon[], findFaults = faultsByTheRules): number[][] {
  const found = new Map<string, number[]>();
  const search = (removed: number[]): void => {
    const [fault] = findFaults(wagons.filter(({ number }) => !removed.includes(number)));
    if (!fault) found.set(removed.join(), removed);
    // A fault stays until one of its own wagons goes.
    else for (const number of fault.wagons) search([...removed, number].sort((a, b) => a - b));
  };
  search([]);

  const fixes = [...found.values()].sort((a, b) => a.length - b.length);
  const wasteful = (fix: number[]): boolean =>
    fixes.some((other) => other.length < fix.length && other.every((number) => fix.includes(number)));
  return fixes.filter((fix) => !wasteful(fix));
}
