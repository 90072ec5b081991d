import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Disclosure } from "../ui/disclosure";

interface ExerciseLayoutProps {
  statement: ReactNode;
  /** The tables that a crew would have to hand. */
  reference: ReactNode;
  children: ReactNode;
}

/** The given facts stand above the answer on a phone, and beside it where there is room. */
export function ExerciseLayout({ statement, reference, children }: ExerciseLayoutProps): ReactNode {
  const t = useTranslations("task");
  return (
    <div className="@container">
      <div className="grid grid-cols-1 items-start gap-6 @3xl:grid-cols-2 @3xl:gap-10">
        <div className="top-14 space-y-4 @3xl:not-has-open:sticky">
          {statement}
          <Disclosure summary={t("reference")}>{reference}</Disclosure>
        </div>
        <div className="space-y-5">{children}</div>
      </div>
    </div>
  );
}

export function Facts({ facts }: { facts: [label: string, value: string][] }): ReactNode {
  return (
    <dl className="divide-y border-y">
      {facts.map(([label, value]) => (
        <div key={label} className="flex items-baseline justify-between gap-4 py-2">
          <dt className="leading-snug">{label}</dt>
          <dd className="text-right text-lg font-semibold">{value}</dd>
        </div>
      ))}
    </dl>
  );
}
