import { useLocale } from "next-intl";
import type { ReactNode } from "react";
import type { WordedStep } from "@/lib/tasks/task";
import { useWording } from "../ui/use-wording";

export function Steps({ steps }: { steps: WordedStep[] }): ReactNode {
  const locale = useLocale();
  const words = useWording();
  return (
    <ol className="space-y-3">
      {steps.map((step, at) => (
        <li key={at} className="flex gap-3 leading-snug">
          <span
            aria-hidden
            className="grid size-6 shrink-0 place-items-center rounded-full bg-shade text-sm font-semibold text-muted"
          >
            {at + 1}
          </span>
          <div className="min-w-0">
            <p>{step.text?.[locale] ?? words.step(step)}</p>
            <p className="text-sm text-muted">{words.citation(step.source)}</p>
          </div>
        </li>
      ))}
    </ol>
  );
}
