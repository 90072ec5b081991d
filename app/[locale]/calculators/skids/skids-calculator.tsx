"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Facts } from "@/components/task/facts";
import { Slope } from "@/components/task/slope";
import { useWording } from "@/components/ui/use-wording";
import type { SkidsResult } from "@/lib/rules/skids";
import { Entry, FieldGroup, Select } from "../_parts/fields";
import { OverlayField } from "../_parts/norm-fields";
import type { Headline } from "../_parts/outcome";
import { useCalculator } from "../_parts/use-calculator";
import { Workbench } from "../_parts/workbench";
import { skids, TRAINS } from "./definition";

export function SkidsCalculator(): ReactNode {
  const t = useTranslations("calculators.skids");
  const shared = useTranslations("calculators");
  const words = useWording();
  const form = useCalculator(skids);
  const available = Number(form.values.handBrakeAxles ?? 0);

  function headline({ skids: alone, extraSkids, handBrakeAxles }: SkidsResult): Headline {
    if (extraSkids === undefined || handBrakeAxles === null || available === 0) {
      return { tone: "info", figure: t("count", { count: alone }), caption: t("alone") };
    }
    return extraSkids === 0
      ? { tone: "go", figure: t("enough"), caption: t("noneToAdd") }
      : { tone: "info", figure: t("count", { count: extraSkids }), caption: t("added", { axles: available }) };
  }
  function details({ skids: alone, handBrakeAxles, extraSkids, skidRate }: SkidsResult): ReactNode {
    const facts: [string, string][] = [
      [t("skidRate"), words.number(skidRate)],
      [t("skidsAlone"), String(alone)],
      [t("axlesAlone"), handBrakeAxles === null ? shared("noNorm") : String(handBrakeAxles)],
    ];
    if (extraSkids !== undefined) facts.push([t("extraSkids"), String(extraSkids)]);
    return (
      <>
        <Facts facts={facts} />
        <div className="print:hidden">
          <Slope gradient={Number(form.values.gradient)} shape={form.values.train === "passenger" ? "car" : "wagon"} />
        </div>
      </>
    );
  }

  return (
    <Workbench form={form} headline={headline} details={details}>
      <FieldGroup title={shared("train")}>
        <Entry form={form} name="weight" label={t("weight")} />
        <Entry form={form} name="gradient" label={t("gradient")} />
        <Entry form={form} name="axleLoad" label={t("axleLoad")} hint={t("axleLoadHint")} />
        <Entry form={form} name="handBrakeAxles" label={t("available")} hint={t("availableHint")} />
      </FieldGroup>
      <FieldGroup title={shared("conditions")}>
        <OverlayField form={form} />
        <Select
          form={form}
          name="train"
          label={t("kind")}
          hint={shared("overlay.only")}
          blank={t("kinds.byAxleLoad")}
          options={TRAINS}
          nameOf={(kind) => t(`kinds.${kind}`)}
        />
      </FieldGroup>
    </Workbench>
  );
}
