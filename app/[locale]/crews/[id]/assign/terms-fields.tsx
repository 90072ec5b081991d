import { useLocale, useTimeZone, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SelectField, TextField, TickField } from "@/components/ui/action-form";
import { Disclosure } from "@/components/ui/disclosure";
import type { Exam } from "@/lib/course/exams";
import { RENEWAL_DAYS } from "@/lib/exams/renewal";
import { REVIEW_TIMES } from "@/lib/exams/terms";
import { OVERLAY_IDS } from "@/lib/rules/edition";

/** A check's terms, starting from those of a ready one. */
export function TermsFields({ exam }: { exam: Exam }): ReactNode {
  const t = useTranslations("desk.assign");
  const site = useTranslations("site");
  const zone = useTimeZone() ?? "";
  const number = (
    name: "passMark" | "minutes" | "attempts" | "waitHours" | "validMonths",
    value?: number,
  ): ReactNode => (
    <TextField
      name={name}
      inline
      label={<b className="font-medium">{t(name)}</b>}
      hint={t(`${name}Hint`)}
      defaultValue={value}
      inputMode="numeric"
      autoComplete="off"
    />
  );
  return (
    <>
      <div className="space-y-4 sheet p-4">
        <TextField name="title" label={t("name")} defaultValue={exam.title[useLocale()]} autoComplete="off" />
        {number("passMark", exam.passMark)}
        {number("minutes", exam.minutes)}
        {number("attempts", 1)}
        {number("validMonths", exam.validMonths)}
        <TickField name="recurs" label={t("recurs")} hint={t("recursHint", { days: RENEWAL_DAYS })} />
        <TextField name="dueAt" type="date" label={t("dueAt")} hint={t("dueAtHint")} />
      </div>
      <Disclosure summary={t("moreTerms")}>
        <div className="grid gap-4 sm:grid-cols-2">
          <TextField name="opensAt" type="datetime-local" label={t("opensAt")} hint={t("opensAtHint")} />
          <TextField name="closesAt" type="datetime-local" label={t("closesAt")} hint={t("closesAtHint")} />
        </div>
        <p className="text-sm text-muted">{t("zone", { zone })}</p>
        {number("waitHours", 0)}
        <SelectField name="review" label={t("review")}>
          {REVIEW_TIMES.map((time) => (
            <option key={time} value={time}>
              {t(`reviewTimes.${time}`)}
            </option>
          ))}
        </SelectField>
        <TextField name="roomCode" label={t("roomCode")} hint={t("roomCodeHint")} autoComplete="off" />
        <SelectField name="overlay" label={t("overlay")} hint={t("overlayHint")} defaultValue={exam.blueprint.overlay}>
          <option value="">{site("noOverlay")}</option>
          {OVERLAY_IDS.map((id) => (
            <option key={id} value={id}>
              {site(`overlays.${id}`)}
            </option>
          ))}
        </SelectField>
        <TickField
          name="criticalFails"
          label={t("criticalFails")}
          hint={t("criticalFailsHint")}
          defaultChecked={exam.criticalFails}
        />
      </Disclosure>
    </>
  );
}
