import { useTranslations } from "next-intl";
import type { KeyboardEvent, ReactNode } from "react";
import { POSITIONS, type Position } from "@/lib/rules/test-procedure/record";
import { actionOf, type Move } from "@/lib/tasks/drills/trainer/actions";
import { LONGEST_RUN, TICKS_A_SECOND } from "@/lib/tasks/drills/trainer/rates";
import type { TrainerScene } from "@/lib/tasks/drills/trainer/scene";
import { Disclosure } from "../../ui/disclosure";
import { Notice } from "../../ui/signal";
import { Cab } from "./cab";
import { SKIPS } from "./clock-keys";
import { Conclusion } from "./conclusion";
import { Journal } from "./journal";
import { Trackside } from "./trackside";
import { useModelClock, type Place } from "./use-model-clock";

/** The needles move fast in these, so the clock waits there to be stepped. */
const STEPPED: Position[] = ["I", "VE", "V", "VI"];

/** By the key's place, so that they work in a Russian layout too. */
const VALVE_KEYS: Record<string, Position> = {
  Digit1: "I",
  Digit2: "II",
  Digit3: "III",
  Digit4: "IV",
  Digit5: "V",
  Digit6: "VI",
  Digit7: "VE",
};

interface Props {
  place: Place;
  scene: TrainerScene;
  act: (action: string) => void;
  busy: boolean;
}

export function Panel({ place, scene, act, busy }: Props): ReactNode {
  const t = useTranslations("trainer");
  const clock = useModelClock(scene, place, busy);
  const { tick } = clock;

  function make(move: Move): void {
    if (busy) return;
    const valve = POSITIONS.find((position) => position === move) ?? scene.controls.valve;
    clock.acted(STEPPED.includes(valve));
    act(actionOf(tick, move));
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.altKey || event.metaKey) return;
    const position = VALVE_KEYS[event.code];
    if (position) {
      if (position !== scene.controls.valve) make(position);
    } else if (event.code === "Equal") clock.skip(event.shiftKey ? SKIPS.long : SKIPS.short);
    else if (event.code === "Digit0") clock.setSpeed(clock.speed === 0 ? 1 : 0);
    else return;
    event.preventDefault();
  }

  return (
    <div className="space-y-5">
      <Disclosure summary={t("help.title")}>
        <ul className="max-w-[42rem] list-disc space-y-1.5 pl-5">
          {(
            ["roles", "steps", "stopwatch", scene.procedure === "freight" ? "meter" : "feed", "again", "keys"] as const
          ).map((point) => (
            <li key={point}>{t(`help.${point}`)}</li>
          ))}
        </ul>
      </Disclosure>
      <div
        data-panel
        aria-busy={busy}
        onKeyDown={onKeyDown}
        className="grid items-start gap-x-4 gap-y-2 max-sm:-mx-4 sm:gap-y-4 lg:grid-cols-[3fr_2fr] lg:grid-rows-[auto_1fr]"
      >
        {/* The delay keeps a quick reply from making the cab flicker. */}
        <div
          className={`lg:row-span-2 ${busy ? "opacity-60 transition-opacity delay-300 motion-reduce:duration-0" : ""}`}
        >
          <Cab scene={scene} clock={clock} make={make} />
        </div>
        <Trackside scene={scene} clock={clock} make={make} />
        <div className="space-y-2 max-sm:px-4">
          {STEPPED.includes(scene.controls.valve) && clock.speed === 0 && (
            <Notice tone="info">{t("clock.stepping")}</Notice>
          )}
          {tick === scene.until && (
            <Notice tone="caution" role="status">
              {t(tick === LONGEST_RUN ? "clock.over" : "clock.idle")}
            </Notice>
          )}
          <h2 className="font-semibold">{t("journal.title")}</h2>
          <Journal
            entries={scene.record.filter(({ at }) => at * TICKS_A_SECOND <= tick)}
            className="h-40 overflow-y-auto"
          />
        </div>
      </div>
      <Conclusion verdicts={scene.verdicts} give={make} />
    </div>
  );
}
