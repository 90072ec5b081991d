import type { ReactNode } from "react";

/** A value longer than this is a sentence, and may stand under its label. */
const SHORT_VALUE = 16;

export function Facts({ facts }: { facts: [label: string, value: string][] }): ReactNode {
  return (
    <dl className="divide-y border-y">
      {facts.map(([label, value], at) => (
        <div
          key={at}
          data-line
          className={`flex items-baseline justify-between gap-x-4 py-2 leading-snug print:py-0.5 ${value.length > SHORT_VALUE ? "flex-wrap" : ""}`}
        >
          <dt data-part>{label}</dt>
          <dd data-part className="max-w-full shrink-0 font-semibold">
            {value}
          </dd>
        </div>
      ))}
    </dl>
  );
}
