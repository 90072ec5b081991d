import { quantities } from ".";
import type { Quantity } from "./quantity";

export function norm(id: string): Quantity {
  const found = quantities.get(id);
  if (!found) throw new Error(`The norm "${id}" is not defined`);
  return found;
}

/** A single figure is a range with equal ends. */
export function normRange(id: string): readonly [from: number, to: number] {
  const { value } = norm(id);
  return typeof value === "number" ? [value, value] : value;
}

export function normValue(id: string): number {
  const { value } = norm(id);
  if (typeof value !== "number") throw new Error(`The norm "${id}" is a range, where one value is needed`);
  return value;
}
