"use client";

import { Scale } from "lucide-react";
import { useTranslations } from "next-intl";
import { createContext, use, type ReactNode } from "react";
import { Link } from "@/components/ui/link";

export interface Ruling {
  id: string;
  title: string;
  ruling: string;
}

const Rulings = createContext<Ruling[]>([]);

export function RulingsProvider({ rulings, children }: { rulings: Ruling[]; children: ReactNode }): ReactNode {
  return <Rulings value={rulings}>{children}</Rulings>;
}

export function useRulings(ids: readonly string[]): Ruling[] {
  return use(Rulings).filter(({ id }) => ids.includes(id));
}

export function DisputeNotes({ ids }: { ids: readonly string[] }): ReactNode {
  const t = useTranslations("calculators.dispute");
  return useRulings(ids).map(({ id, title, ruling }) => (
    <div key={id} role="note" className="sheet px-4 pt-3 pb-1 leading-snug print:break-inside-avoid print:pb-3">
      <p className="flex items-center gap-2 eyebrow">
        <Scale className="size-4 shrink-0" />
        {t("title")}
      </p>
      <p className="mt-1 font-semibold">{title}</p>
      <p className="mt-1">{ruling}</p>
      <Link href={`/edition#${id}`} className="inline-flex min-h-11 items-center link print:hidden">
        {t("link")}
      </Link>
    </div>
  ));
}
