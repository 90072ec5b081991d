import type { ReactNode } from "react";
import type { Step } from "@/lib/rules/explained";
import { useWording } from "../ui/use-wording";

export function Steps({ steps }: { steps: Step[] }): ReactNode {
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
            <p>{words.step(step)}</p>
            <p className="text-sm text-muted">{words.citation(step.source)}</p>
          </div>
        </li>
      ))}
    </ol>
  );
}
