import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { SkidsVariant } from "@/lib/tasks/exercises/skids";
import { HoldingTable } from "../tables/holding-table";
import { useWording } from "../ui/use-wording";
import { ExerciseLayout, Facts } from "./exercise-layout";
import type { FormProps } from "./form-state";
import { NumberField } from "./number-field";
import { Slope } from "./slope";

export function SkidsForm(form: FormProps<SkidsVariant>): ReactNode {
  const t = useTranslations("task.skids");
  const words = useWording();
  const { wagons, weight, axleLoad, gradient, handBrakeAxles } = form.view;
  const facts: [string, string][] = [
    [t("weight"), words.amount(weight, "t")],
    [t("axleLoad"), words.amount(axleLoad, "t")],
  ];
  if (handBrakeAxles !== undefined) facts.push([t("available"), words.number(handBrakeAxles)]);

  const statement = (
    <>
      <p className="text-lg leading-snug font-medium">{t("statement", { wagons })}</p>
      <Slope gradient={gradient} shape="wagon" />
      <Facts facts={facts} />
      <p className="text-muted">{t("how")}</p>
    </>
  );

  return (
    <ExerciseLayout statement={statement} reference={<HoldingTable />}>
      <NumberField form={form} field="skidRate" label={t("skidRate")} />
      <NumberField form={form} field="skids" label={t("skids")} />
      {handBrakeAxles !== undefined && (
        <>
          <NumberField form={form} field="neededAxles" label={t("neededAxles")} />
          <NumberField form={form} field="extraSkids" label={t("extraSkids")} hint={t("extraSkidsHint")} />
        </>
      )}
    </ExerciseLayout>
  );
}
