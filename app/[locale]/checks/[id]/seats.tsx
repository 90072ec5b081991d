import { useFormatter, useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { statusOf, toneOf } from "@/components/people/attempt-badge";
import type { LiveAttempt } from "@/lib/exams/live-attempts";
import type { Seat } from "@/lib/exams/room";
import { SeatList, type SeatRow } from "./seat-list";

/** A sitting's page reports every twenty seconds. */
const SILENT_MS = 60_000;

/** Words the rows here and draws them in the browser: a thousand rows cost far less to send as text than as markup. */
export function Seats({ seats, now }: { seats: Seat[]; now: Date }): ReactNode {
  const t = useTranslations();
  const format = useFormatter();
  const locale = useLocale();
  const time = (moment: Date): string => format.dateTime(moment, { timeStyle: "short" });

  function progressOf({ answered, items, startedAt, deadline, lastSeenAt }: LiveAttempt): SeatRow["live"] {
    const left = Math.max(0, Math.ceil((deadline.getTime() - now.getTime()) / 60_000));
    const silent = now.getTime() - lastSeenAt.getTime() > SILENT_MS;
    return {
      percent: Math.round((100 * answered) / items),
      answered: t("room.seats.answered", { answered, items }),
      times: t("room.seats.times", { from: time(startedAt), left }),
      seen: t(silent ? "room.seats.silent" : "room.seats.seen", { at: time(lastSeenAt) }),
      silent,
    };
  }

  const rows = seats.map(({ person, attempts, decisive, live, extraMinutes, admitted }): SeatRow => {
    const shown = live ? attempts.at(-1) : decisive;
    const status = statusOf(shown);
    const extra = extraMinutes > 0 && t("sitting.terms.extra", { minutes: extraMinutes });
    return {
      id: person.id,
      name: person.fullName,
      detail: [person.login, extra, admitted && t("room.seats.admitted")].filter(Boolean).join(" · "),
      mark: shown?.result && t("sitting.percent", { percent: shown.result.percent }),
      status: t(`sitting.status.${status}`),
      tone: toneOf(status),
      live: live && progressOf(live),
      links: attempts.map(({ id, number }) => [`/${locale}/attempts/${id}`, t("room.seats.open", { number })]),
    };
  });
  return <SeatList rows={rows} />;
}
