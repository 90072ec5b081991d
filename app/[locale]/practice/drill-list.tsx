import { Gauge, MoveDownRight, Siren, Sparkles, TrainTrack, Zap, type LucideIcon } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { Section } from "@/components/ui/page";
import { drillSummary, drillTitle } from "@/lib/tasks/drills/as-task";
import { DRILL_IDS } from "@/lib/tasks/drills/ids";

const EMBLEMS: Partial<Record<string, LucideIcon>> = {
  "emergency-stop": Siren,
  sparks: Sparkles,
  "stray-feed": Zap,
  "tail-brakes": TrainTrack,
  "electric-failure": MoveDownRight,
};

export function DrillList(): ReactNode {
  const t = useTranslations("task.drill");
  const locale = useLocale();
  return (
    <Section title={t("title")}>
      <p className="max-w-[42rem] text-muted">{t("lead")}</p>
      <ul className="grid gap-3 md:grid-cols-2 lg:grid-cols-3">
        {DRILL_IDS.map((id) => {
          const Emblem = EMBLEMS[id] ?? Gauge;
          return (
            <li key={id}>
              <Link href={`/practice/${id}`} className="flex h-full items-center gap-4 sheet p-4 hover:border-accent">
                <Emblem strokeWidth={1.25} className="size-16 shrink-0 rounded-xl bg-accent-soft p-3" />
                <span className="min-w-0 leading-snug">
                  <span className="block text-lg leading-tight font-semibold">{drillTitle(id)[locale]}</span>
                  <span className="mt-1 block text-muted">{drillSummary(id)[locale]}</span>
                </span>
              </Link>
            </li>
          );
        })}
      </ul>
    </Section>
  );
}
