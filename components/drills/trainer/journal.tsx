import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Controls, Entry } from "@/lib/rules/test-procedure/record";
import { useWording } from "../../ui/use-wording";
import { clockTime } from "./clock-time";

/** Says what happened, and never whether it was right. */
export function useEntryWording(): (entry: Entry) => string {
  const t = useTranslations("trainer");
  const words = useWording();

  function moved({ valve, ...switches }: Partial<Controls>): string {
    if (valve) return t("entries.valve", { position: valve });
    const [name, on] = Object.entries(switches)[0] ?? [];
    return t(`entries.${name as keyof typeof switches}`, { on: String(on) });
  }

  function inspected({ scope, braked, released }: Extract<Entry, { what: "inspected" }>): string {
    if (released.length === 0) return t("entries.allBraked", { scope });
    if (braked.length === 0) return t("entries.allReleased", { scope });
    const list = (cars: number[]): string => {
      const [first = 0, last = 0] = [cars[0], cars.at(-1)];
      if (cars.length === 1) return t("entries.one", { car: first });
      return last - first + 1 === cars.length ? t("entries.span", { first, last }) : t("entries.others");
    };
    return t("entries.mixed", { braked: list(braked), released: list(released) });
  }

  return (entry) => {
    switch (entry.what) {
      case "control":
        return moved(entry.set);
      case "inspected":
        return inspected(entry);
      case "signal":
        return t(`entries.signal.${entry.to}`);
      case "began":
      case "brokenOff":
        return t(`entries.${entry.what}`, { work: entry.work });
      case "metered":
        return t("entries.metered", { time: words.amount(entry.seconds, "s") });
      case "tailPressure":
        return t("entries.tailPressure", { pressure: words.amount(entry.pressure, "kgf") });
      case "end":
        return t("entries.end", { verdict: entry.verdict ? t(`verdicts.${entry.verdict}`) : "—" });
      case "accelerators":
      case "pipeLamp":
        return t(`entries.${entry.what}`);
    }
  };
}

/** The latest line first. */
export function Journal({ entries, className = "" }: { entries: Entry[]; className?: string }): ReactNode {
  const t = useTranslations("trainer");
  const words = useWording();
  const told = useEntryWording();
  if (entries.length === 0) return <p className={`text-muted ${className}`}>{t("journal.empty")}</p>;
  const readings = ({ gauges }: Entry): string =>
    [
      ...(["equalising", "pipe", "cylinder"] as const).map(
        (gauge) => `${t(`gauges.${gauge}.short`)}\u00a0${words.number(gauges[gauge], 2)}`,
      ),
      ...(gauges.voltage > 0 ? [words.amount(gauges.voltage, "V")] : []),
    ].join(" · ");
  return (
    <ol reversed tabIndex={0} aria-label={t("journal.title")} className={`divide-y ${className}`}>
      {entries
        .map((entry, at) => (
          <li key={at} className="flex gap-3 py-1.5 leading-snug">
            <span className="w-11 shrink-0 text-right text-muted">{clockTime(entry.at)}</span>
            <span className="min-w-0">
              {told(entry)}
              {(entry.what === "control" || entry.what === "accelerators") && (
                <span className="block text-sm text-muted">{readings(entry)}</span>
              )}
            </span>
          </li>
        ))
        .reverse()}
    </ol>
  );
}
