import { useTranslations } from "next-intl";
import { useId, type ReactNode } from "react";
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
}: ChoicesProps): ReactNode {
  const t = useTranslations("task");
  const name = useId();
  const picked = (answer[field] ?? "").split(",").filter(Boolean);
  const rights = grade?.key[field]?.split(",");

  function toggle(value: string): void {
    const others = multiple ? picked.filter((each) => each !== value) : [];
    onChange?.({ ...answer, [field]: (picked.includes(value) ? others : [...others, value]).join(",") });
  }

  return (
    <fieldset name={field} disabled={!onChange} className="min-w-0">
      <legend className="mb-2">{legend}</legend>
      <div className={inline ? "flex flex-wrap gap-2 *:grow" : "space-y-2"}>
        {options.map(({ value, label }) => {
          const checked = picked.includes(value);
          const right = rights?.includes(value);
          const asked = checked ? "border-accent bg-accent-soft" : "bg-sheet";
          const marked = right ? "border-go bg-go-soft" : checked ? "border-stop bg-stop-soft" : "bg-sheet";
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
                    <Badge tone={right ? "go" : "stop"}>
                      {t(!checked ? "options.missed" : right ? "options.right" : "options.wrong")}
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
