import { useLocale, useTranslations } from "next-intl";
import { formatAmount, formatNumber } from "@/lib/language/amounts";
import { wording, type Translate, type Wording } from "@/lib/language/wording";
import type { Amount, Unit } from "@/lib/rules/quantities/quantity";

export interface Words extends Wording {
  number(value: number, leastPlaces?: number): string;
  amount(value: Amount["value"], unit: Unit): string;
}

export function useWording(): Words {
  const locale = useLocale();
  return {
    ...wording(useTranslations() as Translate, locale),
    number: (value, leastPlaces) => formatNumber(value, locale, leastPlaces),
    amount: (value, unit) => formatAmount({ value, unit }, locale),
  };
}
