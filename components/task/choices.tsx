import { useTranslations } from "next-intl";
import { useId, type ReactNode } from "react";
import { ticksIn, toggled } from "@/lib/tasks/exercises/worksheet";
import { Badge } from "../ui/signal";
import type { FormState } from "./form-state";

interface ChoicesProps {
  form: FormState;
  field: string;
  legend: ReactNode;
  options: { value: string; label: ReactNode }[];
  multiple?: boolean;
  /** Short options that sit side by side. */
  inline?: boolean;
  /** Stands between the legend and the options. */
  children?: ReactNode;
}

export const byPosition = (labels: string[]): ChoicesProps["options"] =>
  labels.map((label, at) => ({ value: String(at), label }));

export const OPTION = "flex min-h-11 items-start gap-3 rounded-lg border px-3 py-2.5 text-left leading-snug";

export function Choices({
  form: { answer, onChange, grade },
  field,
  legend,
  options,
  multiple,
  inline,
  children,
}: ChoicesProps): ReactNode {
  const t = useTranslations("task");
  const name = useId();
  const picked = ticksIn(answer[field]);
  const rights = grade && ticksIn(grade.key[field]);
  // More than one answer may be right, and a slip may have been carried.
  const accepted = grade?.marks[field] === "right" || grade?.marks[field] === "carried";

  function toggle(value: string): void {
    onChange?.({ ...answer, [field]: multiple ? toggled(answer[field], value) : value });
  }

  return (
    <fieldset name={field} disabled={!onChange} className="min-w-0">
      <legend className="mb-2">{legend}</legend>
      {children}
      <div className={inline ? "flex flex-wrap gap-2 *:grow" : "space-y-2"}>
        {options.map(({ value, label }) => {
          const checked = picked.includes(value);
          const right = rights?.includes(value);
          const asked = checked ? "border-accent bg-accent-soft" : "bg-sheet";
          const counted = checked && !right && accepted;
          const mistaken = counted ? "border-caution bg-caution-soft" : "border-stop bg-stop-soft";
          const marked = right ? "border-go bg-go-soft" : checked ? mistaken : "bg-sheet";
          return (
            <label
              key={value}
              className={`${OPTION} ${rights ? marked : asked} ${onChange ? "cursor-pointer hover:border-accent" : ""}`}
            >
              <input
                type={multiple ? "checkbox" : "radio"}
                name={name}
                value={value}
                checked={checked}
                onChange={() => toggle(value)}
                className="mt-px size-5 shrink-0 accent-accent"
              />
              <span className="min-w-0 flex-1">
                {label}
                {rights && (right || checked) && (
                  <span className="-ml-2 block">
                    <Badge tone={right ? "go" : counted ? "caution" : "stop"}>
                      {t(`options.${!checked ? "missed" : right ? "right" : counted ? "counted" : "wrong"}`)}
                    </Badge>
                  </span>
                )}
              </span>
            </label>
          );
        })}
      </div>
    </fieldset>
  );
}
