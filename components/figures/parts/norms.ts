import { useLocale } from "next-intl";
import { formatAmount } from "@/lib/language/amounts";
import { quantities } from "@/lib/rules/quantities";
import type { Amount } from "@/lib/rules/quantities/quantity";

function norm(id: string): Amount {
  const found = quantities.get(id);
  if (!found) throw new Error(`A figure quotes the norm "${id}", which is not defined`);
  return found;
}

/** A single figure is a range with equal ends. */
export function normRange(id: string): readonly [from: number, to: number] {
  const { value } = norm(id);
  return typeof value === "number" ? [value, value] : value;
}

export function normValue(id: string): number {
  const { value } = norm(id);
  if (typeof value !== "number") throw new Error(`A figure needs one value of the norm "${id}", which is a range`);
  return value;
}

/** Writes a norm, named by its id, or a computed amount in the reader's language. */
export function useAmounts(): (amount: string | Amount) => string {
  const locale = useLocale();
  return (amount) => formatAmount(typeof amount === "string" ? norm(amount) : amount, locale);
}
