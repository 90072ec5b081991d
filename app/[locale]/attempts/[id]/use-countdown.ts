import { useRouter } from "next/navigation";
import { useLocale } from "next-intl";
import { useEffect, useState } from "react";
import { sendJson } from "@/components/browser/send-json";
import type { AttemptView } from "@/lib/exams/attempt-view";
import type { AttemptClock } from "@/lib/exams/sitting";
import type { ServerClock } from "./server-clock";

const TICK_MS = 250;
const PULSE_MS = { running: 20_000, timeUp: 2000 };

const wholeSeconds = (ms: number): number => Math.max(0, Math.ceil(ms / 1000));

/** The seconds left. It keeps asking the server, which may give extra time or close the attempt. */
export function useCountdown({ id, clock: first }: AttemptView, clock: ServerClock): number {
  const locale = useLocale();
  const router = useRouter();
  const [seconds, setSeconds] = useState(wholeSeconds(first.remainingMs));
  const timeUp = seconds === 0;

  useEffect(() => {
    async function ask(): Promise<void> {
      const { data } = await sendJson<AttemptClock>("POST", `/attempts/${id}/pulse`, locale);
      if (data) clock.set(data);
      if (data && !data.open) router.refresh();
    }
    const pulse = (): void => void (document.visibilityState === "visible" && ask());
    const timers = [
      setInterval(() => setSeconds(wholeSeconds(clock.remainingMs())), TICK_MS),
      setInterval(pulse, timeUp ? PULSE_MS.timeUp : PULSE_MS.running),
    ];
    pulse();
    // A stopwatch stands still while a phone sleeps.
    document.addEventListener("visibilitychange", pulse);
    return () => {
      timers.forEach(clearInterval);
      document.removeEventListener("visibilitychange", pulse);
    };
  }, [id, clock, locale, router, timeUp]);

  return seconds;
}
