import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { OPTION } from "./choices";
import type { FormProps } from "./form-state";

const positionsIn = (order: string | undefined): number[] => (order ? order.split(",").map(Number) : []);

/** Items are numbered by tapping them in turn, which works the same by thumb, mouse and keyboard. */
export function Ordering({ view: { items }, answer, onChange, grade }: FormProps<{ items: string[] }>): ReactNode {
  const t = useTranslations("task.ordering");
  const order = positionsIn(answer.order);
  const toggle = (item: number): void =>
    onChange?.({ order: (order.includes(item) ? order.filter((each) => each !== item) : [...order, item]).join(",") });

  return (
    <div className="space-y-2">
      {onChange && <p className="text-sm text-muted">{t("how")}</p>}
      {items.map((text, item) => {
        const place = order.indexOf(item) + 1;
        return (
          <button
            key={text}
            type="button"
            disabled={!onChange}
            aria-pressed={place > 0}
            onClick={() => toggle(item)}
            className={`${OPTION} w-full ${place > 0 ? "border-accent bg-accent-soft" : "bg-sheet"}`}
          >
            <span
              className={`grid size-6 shrink-0 place-items-center rounded-full text-sm font-semibold ${place > 0 ? "bg-accent text-on-accent" : "border border-dashed border-edge"}`}
            >
              {place || ""}
            </span>
            <span className="min-w-0">{text}</span>
          </button>
        );
      })}
      {grade && grade.score !== "1" && (
        <div className="pt-2">
          <p className="font-medium">{t("key")}</p>
          <ol className="mt-1 list-decimal space-y-1 pl-6">
            {positionsIn(grade.key.order).map((item) => (
              <li key={item}>{items[item]}</li>
            ))}
          </ol>
        </div>
      )}
    </div>
  );
}
