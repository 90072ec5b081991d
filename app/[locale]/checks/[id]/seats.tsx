import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { AttemptBadge } from "@/components/people/attempt-badge";
import { Link } from "@/components/ui/link";
import { Badge } from "@/components/ui/signal";
import type { Seat } from "@/lib/exams/room";

/** A sitting's page reports every twenty seconds. */
const SILENT_MS = 60_000;

function Live({ live, now }: { live: NonNullable<Seat["live"]>; now: Date }): ReactNode {
  const t = useTranslations("room.seats");
  const format = useFormatter();
  const { answered, items, startedAt, deadline, lastSeenAt } = live;
  const time = (moment: Date): string => format.dateTime(moment, { timeStyle: "short" });
  const silent = now.getTime() - lastSeenAt.getTime() > SILENT_MS;
  return (
    <div className="col-span-full space-y-1 text-sm text-muted">
      <div aria-hidden className="h-1.5 overflow-hidden rounded-full bg-shade">
        <div className="h-full bg-accent" style={{ width: `${(100 * answered) / items}%` }} />
      </div>
      <p>
        <b className="font-semibold text-ink">{t("answered", { answered, items })}</b> ·{" "}
        {t("times", {
          from: time(startedAt),
          left: Math.max(0, Math.ceil((deadline.getTime() - now.getTime()) / 60_000)),
        })}{" "}
        ·{" "}
        {silent ? (
          <Badge tone="caution">{t("silent", { at: time(lastSeenAt) })}</Badge>
        ) : (
          t("seen", { at: time(lastSeenAt) })
        )}
      </p>
    </div>
  );
}

export function Seats({ seats, now }: { seats: Seat[]; now: Date }): ReactNode {
  const t = useTranslations();
  return (
    <ul data-seats className="divide-y sheet">
      {seats.map(({ person, attempts, decisive, live, extraMinutes, admitted }) => {
        const shown = live ? attempts.at(-1) : decisive;
        return (
          <li key={person.id} className="grid grid-cols-[1fr_auto] items-center gap-x-3 gap-y-1 px-4 py-3 leading-snug">
            <p className="min-w-0">
              {person.fullName}
              <span className="block text-sm text-muted">
                {[
                  person.login,
                  extraMinutes > 0 && t("sitting.terms.extra", { minutes: extraMinutes }),
                  admitted && t("room.seats.admitted"),
                ]
                  .filter(Boolean)
                  .join(" · ")}
              </span>
            </p>
            <p className="flex flex-wrap items-center justify-end gap-x-2">
              {shown?.result && (
                <b className="font-semibold">{t("sitting.percent", { percent: shown.result.percent })}</b>
              )}
              <AttemptBadge attempt={shown} />
            </p>
            {live && <Live live={live} now={now} />}
            <p className="col-span-full -my-2 flex flex-wrap gap-x-4 empty:hidden">
              {attempts.map(({ id, number }) => (
                <Link key={id} href={`/attempts/${id}`} className="inline-flex min-h-11 items-center text-sm link">
                  {t("room.seats.open", { number })}
                </Link>
              ))}
            </p>
          </li>
        );
      })}
    </ul>
  );
}
