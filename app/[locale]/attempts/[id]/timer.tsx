import { Clock } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";

const WARNING_SECONDS = 5 * 60;
const twoDigits = (figure: number): string => String(Math.floor(figure)).padStart(2, "0");

export function Timer({ seconds }: { seconds: number }): ReactNode {
  const t = useTranslations("sitting.timer");
  const hours = Math.floor(seconds / 3600);
  const soon = seconds <= WARNING_SECONDS;
  return (
    <>
      <span
        role="timer"
        aria-label={t("label")}
        className={`inline-flex shrink-0 items-center gap-1 rounded-md px-1.5 text-base font-semibold ${soon ? "bg-caution-soft text-caution" : ""}`}
      >
        <Clock className="size-4" />
        {hours > 0 && `${hours}:`}
        {twoDigits((seconds / 60) % 60)}:{twoDigits(seconds % 60)}
      </span>
      <span aria-live="polite" className="sr-only">
        {soon && t("soon")}
      </span>
    </>
  );
}
