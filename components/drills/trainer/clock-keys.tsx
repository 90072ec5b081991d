import { Pause } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ticks, TICKS_A_SECOND } from "@/lib/tasks/drills/trainer/rates";
import { useWording } from "../../ui/use-wording";
import { Key, KeyRow } from "./keys";
import { SPEEDS, type ModelClock } from "./use-model-clock";

export const SKIPS = { short: 1, long: ticks(5) };

export function ClockKeys({ clock }: { clock: ModelClock }): ReactNode {
  const t = useTranslations("trainer.clock");
  const words = useWording();
  return (
    <div className="grid grid-cols-[3fr_2fr] gap-1.5">
      <KeyRow label={t("speed")}>
        {SPEEDS.map((speed) => (
          <Key
            key={speed}
            aria-pressed={clock.speed === speed}
            aria-label={speed === 0 ? t("pause") : undefined}
            onClick={() => clock.setSpeed(speed)}
          >
            {speed === 0 ? <Pause className="size-5" /> : `×${speed}`}
          </Key>
        ))}
      </KeyRow>
      <KeyRow label={t("skip")}>
        {Object.values(SKIPS).map((skip) => (
          <Key
            key={skip}
            className={`text-accent active:bg-shade ${clock.speed === 0 ? "bg-accent-soft" : ""}`}
            onClick={() => clock.skip(skip)}
          >
            +{words.amount(skip / TICKS_A_SECOND, "s")}
          </Key>
        ))}
      </KeyRow>
    </div>
  );
}
