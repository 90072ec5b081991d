import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWording } from "@/components/ui/use-wording";
import { categories, CATEGORY_IDS, type CategoryId } from "@/lib/rules/base/categories";
import { OVERLAY_IDS } from "@/lib/rules/edition";
import { Select } from "./fields";
import type { Form } from "./use-calculator";

export const categoryOf = (form: Form): CategoryId | undefined => CATEGORY_IDS.find((id) => id === form.typed.category);

export function CategoryField({ form }: { form: Form }): ReactNode {
  const t = useTranslations("calculators.category");
  const tables = useTranslations("tables");
  const { amount } = useWording();
  const chosen = categoryOf(form);
  function describe(id: CategoryId): { name: string; row: string; norm: string } {
    const { row, norm, heaviest = 0 } = categories[id];
    return { name: tables(`categories.${id}`, { weight: amount(heaviest, "t") }), row, norm: amount(norm, "tf") };
  }
  return (
    <Select
      form={form}
      name="category"
      label={t("label")}
      options={CATEGORY_IDS}
      nameOf={(id) => t("option", describe(id))}
      // A phone cuts a long option short, so the hint gives it whole.
      hint={chosen && t("hint", describe(chosen))}
    />
  );
}

export function OverlayField({ form }: { form: Form }): ReactNode {
  const t = useTranslations("calculators.overlay");
  const site = useTranslations("site");
  return (
    <Select
      form={form}
      name="overlay"
      label={t("label")}
      blank={t("none")}
      options={OVERLAY_IDS}
      nameOf={(id) => site(`overlays.${id}`)}
    />
  );
}
