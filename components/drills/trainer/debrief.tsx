import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Finding, TrainerDebrief } from "@/lib/tasks/drills/trainer/judgement";
import { Badge, Notice } from "../../ui/signal";
import { useWording } from "../../ui/use-wording";
import type { DrillFormProps } from "../drill-form-props";
import { CloseUp, WholeRun } from "./pressure-plot";

type Graded = NonNullable<DrillFormProps<unknown, TrainerDebrief>["grade"]>;

const TONES = { right: "go", carried: "go", wrong: "stop", blank: "caution" } as const;

/** The verdict, the plots and the slips. Every other finding is in the solution below. */
export function Debrief({ grade: { debrief, marks, steps } }: { grade: Graded }): ReactNode {
  const t = useTranslations("trainer");
  const locale = useLocale();
  const words = useWording();
  const { outcome, parts, pressures, end } = debrief;
  const bandsOf = (findings: Finding[]): NonNullable<Finding["band"]>[] => findings.flatMap(({ band }) => band ?? []);

  function told({ step: at }: Finding): ReactNode {
    const step = steps[at];
    return (
      step && (
        <p key={at} className="leading-snug">
          {step.text?.[locale] ?? words.step(step)}
          <span className="block text-sm text-muted">{words.citation(step.source)}</span>
        </p>
      )
    );
  }

  return (
    <section aria-label={t("debrief.title")} className="space-y-4">
      <Notice tone={outcome === "right" ? "go" : "stop"}>
        {parts.find(({ id }) => id === "decision")?.findings.map(told)}
      </Notice>
      {end > 0 && (
        <WholeRun pressures={pressures} end={end} bands={bandsOf(parts.flatMap(({ findings }) => findings))} />
      )}
      <ol className="grid gap-3 md:grid-cols-2">
        {parts
          .filter(({ id }) => id !== "decision")
          .map(({ id, findings }) => {
            const mark = marks[id] ?? "blank";
            const slips = findings.filter(({ ok, fault }) => !ok || fault);
            const measured = findings.filter(({ band }) => band);
            return (
              <li key={id} data-part={id} className="space-y-2 sheet p-3 sm:p-4">
                <p className="flex flex-wrap items-center justify-between gap-x-2 font-semibold">
                  {t(`parts.${id}`)}{" "}
                  <Badge tone={TONES[mark]}>{t(`debrief.marks.${mark === "carried" ? "right" : mark}`)}</Badge>
                </p>
                {(slips.length > 0 ? slips : measured.length > 0 ? measured : findings.slice(-1)).map(told)}
                {bandsOf(findings).map((band, at) => (
                  <CloseUp key={at} pressures={pressures} end={end} band={band} />
                ))}
              </li>
            );
          })}
      </ol>
    </section>
  );
}
