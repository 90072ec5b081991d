import { Check, CornerDownRight, X } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import { useId, useState, type ReactNode } from "react";
import { UNIT_SYMBOLS } from "@/lib/language/amounts";
import { LONGEST_ENTRY, readNumber } from "@/lib/tasks/number-entry";
import { useWording } from "../ui/use-wording";
import type { FormProps } from "./form-state";

const MARK_LOOKS = {
  right: { Icon: Check, box: "border-go bg-go-soft", text: "text-go" },
  carried: { Icon: CornerDownRight, box: "border-caution bg-caution-soft", text: "text-caution" },
  wrong: { Icon: X, box: "border-stop bg-stop-soft", text: "text-stop" },
  blank: { Icon: X, box: "border-stop bg-stop-soft", text: "text-stop" },
};

interface NumberInputProps {
  form: FormProps<unknown>;
  field: string;
  label: string;
  /** In a cell of a form, where there is no room for a unit or a sentence. */
  compact?: boolean;
  id?: string;
}

export function NumberInput({ form, field, label, compact, id }: NumberInputProps): ReactNode {
  const t = useTranslations("task");
  const words = useWording();
  const locale = useLocale();
  const noteId = useId();
  const [typing, setTyping] = useState(false);
  const { view, answer, onChange, grade } = form;

  const unit = view.numberFields[field] ?? "count";
  const entry = readNumber(answer[field], unit);
  // Half-typed text is not yet a mistake.
  const unreadable = !typing && !grade && "unreadable" in entry ? entry.unreadable : undefined;
  const mark = grade?.marks[field];
  const look = mark && MARK_LOOKS[mark];
  const key = grade?.key[field];

  return (
    <div>
      <div className="flex items-center gap-2">
        <div className={`relative min-w-0 ${compact ? "flex-1" : "w-36"}`}>
          <input
            id={id}
            name={field}
            aria-label={label}
            aria-invalid={!!unreadable}
            aria-describedby={noteId}
            inputMode={unit === "celsius" || unit === "decimal" ? "text" : "decimal"}
            autoComplete="off"
            maxLength={LONGEST_ENTRY}
            readOnly={!onChange}
            value={answer[field] ?? ""}
            onChange={(event) => onChange?.({ ...answer, [field]: event.target.value })}
            onFocus={() => setTyping(true)}
            onBlur={() => setTyping(false)}
            className={`min-h-11 w-full rounded-md border px-2 text-lg font-medium aria-invalid:border-caution aria-invalid:bg-caution-soft ${look ? `pr-6 ${look.box}` : "border-edge bg-sheet text-accent"}`}
          />
          {look && <look.Icon className={`absolute top-3.5 right-1.5 size-4 ${look.text}`} />}
        </div>
        {!compact && <span className="text-muted">{UNIT_SYMBOLS[unit][locale]}</span>}
      </div>
      <p
        id={noteId}
        aria-live="polite"
        className={`text-sm leading-tight not-empty:py-1 ${look?.text ?? "text-caution"}`}
      >
        {unreadable && (compact ? t("retype") : words.error({ code: unreadable }))}
        {mark && <span className={compact || mark === "right" ? "sr-only" : ""}>{t(`marks.${mark}`)}. </span>}
        {mark &&
          mark !== "right" &&
          t("key", { key: grade?.accepted?.[locale] ?? (key === undefined ? "—" : words.number(Number(key))) })}
      </p>
    </div>
  );
}

export function NumberField({
  hint,
  ...input
}: Omit<NumberInputProps, "id" | "compact"> & { hint?: string }): ReactNode {
  const id = useId();
  return (
    <div className="space-y-1">
      <label htmlFor={id} data-line={`{${input.field}}`} className="block font-medium">
        {input.label}
      </label>
      {hint && <p className="text-sm text-muted">{hint}</p>}
      <NumberInput id={id} {...input} />
    </div>
  );
}
