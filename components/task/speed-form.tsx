import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { SpeedView } from "@/lib/tasks/exercises/speed";
import type { Answer } from "@/lib/tasks/task";
import { NormsTable } from "../tables/speed-tables";
import { useWording } from "../ui/use-wording";
import { Choices } from "./choices";
import { ExerciseLayout, Facts } from "./exercise-layout";
import type { FormProps } from "./form-state";
import { NumberField } from "./number-field";
import { Slope } from "./slope";

export function SpeedForm(form: FormProps<SpeedView>): ReactNode {
  const t = useTranslations("task.speed");
  const words = useWording();
  const { category, cars, cutOut, weight, force, gradient, verdicts } = form.view;
  const passenger = category === "passenger-120";

  // The speed field is hidden with this decision, and an unreadable entry left in it would hold the hand-in.
  const decide = (answer: Answer): void =>
    form.onChange?.(answer.verdict === "forbidden" ? { ...answer, speed: "" } : answer);

  const statement = (
    <>
      <p className="text-lg leading-snug font-medium">
        {t("statement", { train: t(`trains.${category}`), cars, cutOut })}
      </p>
      <Slope gradient={gradient} shape={passenger ? "car" : "wagon"} />
      <Facts
        facts={[
          [t(passenger ? "trainWeight" : "consistWeight"), words.amount(weight, "t")],
          [t("force"), words.amount(force, "tf")],
          [t("gradient"), words.amount(gradient, "permille")],
        ]}
      />
      <p className="text-muted">{t("how")}</p>
    </>
  );

  return (
    <ExerciseLayout statement={statement} reference={<NormsTable only={[category]} />}>
      <NumberField form={form} field="forcePerHundred" label={t("perHundred")} hint={t("perHundredHint")} />
      <Choices
        form={{ ...form, onChange: form.onChange && decide }}
        field="verdict"
        legend={<span className="font-medium">{t("decision")}</span>}
        options={verdicts.map((value) => ({ value, label: t(`verdicts.${value}`) }))}
      />
      {(form.answer.verdict !== "forbidden" || form.grade?.key.speed) && (
        <NumberField form={form} field="speed" label={t("speed")} />
      )}
    </ExerciseLayout>
  );
}
