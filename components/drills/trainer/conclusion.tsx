import { useTranslations } from "next-intl";
import { useId, useState, type ReactNode } from "react";
import type { Verdict } from "@/lib/rules/test-procedure/record";
import { Button } from "../../ui/button";

/** Two steps, because a verdict ends the run and one stray touch must not. */
export function Conclusion({ verdicts, give }: { verdicts: Verdict[]; give: (verdict: Verdict) => void }): ReactNode {
  const t = useTranslations("trainer");
  const name = useId();
  const [chosen, setChosen] = useState<Verdict>();
  return (
    <fieldset className="min-w-0 space-y-2">
      <legend className="text-lg font-semibold">{t("conclusion.title")}</legend>
      <p className="text-sm text-muted">{t("conclusion.note")}</p>
      <div className="grid gap-1.5 md:grid-cols-2">
        {verdicts.map((verdict) => (
          <label
            key={verdict}
            className="flex min-h-11 cursor-pointer items-center gap-3 rounded-lg border bg-sheet px-3 py-1.5 leading-snug has-checked:border-accent has-checked:bg-accent-soft"
          >
            <input
              type="radio"
              name={name}
              checked={chosen === verdict}
              onChange={() => setChosen(verdict)}
              className="size-5 shrink-0 accent-accent"
            />
            {t(`verdicts.${verdict}`)}
          </label>
        ))}
      </div>
      <Button disabled={!chosen} onClick={() => chosen && give(chosen)}>
        {t("conclusion.give")}
      </Button>
    </fieldset>
  );
}
