import { useLocale } from "next-intl";
import { formatAmount } from "@/lib/language/amounts";
import { norm } from "@/lib/rules/quantities/lookup";
import type { Amount } from "@/lib/rules/quantities/quantity";

/** Writes a norm, named by its id, or a computed amount in the reader's language. */
export function useAmounts(): (amount: string | Amount) => string {
  const locale = useLocale();
  return (amount) => formatAmount(typeof amount === "string" ? norm(amount) : amount, locale);
}
