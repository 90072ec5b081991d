import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Grade } from "@/lib/tasks/task";
import { Notice } from "../ui/signal";
import { useWording } from "../ui/use-wording";
import { Steps } from "./steps";

export function Solution({ grade: { explanation, steps, marks } }: { grade: Grade }): ReactNode {
  const t = useTranslations("task");
  const words = useWording();
  const locale = useLocale();
  return (
    <div className="max-w-[42rem] space-y-3">
      {Object.values(marks).includes("carried") && <Notice tone="caution">{t("carriedNote")}</Notice>}
      <p className="eyebrow">{t(explanation ? "explanation" : "solution")}</p>
      {explanation ? (
        <div>
          <p>{explanation.text[locale]}</p>
          <p className="mt-1 text-sm text-muted">{words.citation(explanation.source)}</p>
        </div>
      ) : (
        <Steps steps={steps} />
      )}
    </div>
  );
}
