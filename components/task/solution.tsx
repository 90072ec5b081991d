import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { mistakeAnchor, type Grade } from "@/lib/tasks/task";
import { Notice } from "../ui/signal";
import { useWording } from "../ui/use-wording";
import { Steps } from "./steps";

export function Solution({ grade: { explanation, steps, marks, mistakes } }: { grade: Grade }): ReactNode {
  const t = useTranslations("task");
  const words = useWording();
  const locale = useLocale();
  return (
    <div className="max-w-[42rem] space-y-3">
      {mistakes?.map(({ id, lesson, words }) => (
        <Notice key={id} tone="caution">
          <p className="text-sm text-muted">{t("namedMistake")}</p>
          <p className="font-semibold">{words?.title[locale]}</p>
          <p>{words?.text[locale]}</p>
          {/* A full page load, which marks the paragraph as the target. */}
          <a
            href={`/${locale}/lessons/${lesson}#${mistakeAnchor(id)}`}
            className="inline-flex min-h-11 items-center link"
          >
            {t("toParagraph")}
          </a>
        </Notice>
      ))}
      {Object.values(marks).includes("carried") && <Notice tone="caution">{t("carriedNote")}</Notice>}
      {(explanation || steps.length > 0) && <p className="eyebrow">{t(explanation ? "explanation" : "solution")}</p>}
      {explanation ? (
        <div>
          <p className="whitespace-pre-line">{explanation.text[locale]}</p>
          {explanation.source && <p className="mt-1 text-sm text-muted">{words.citation(explanation.source)}</p>}
        </div>
      ) : (
        <Steps steps={steps} />
      )}
    </div>
  );
}
