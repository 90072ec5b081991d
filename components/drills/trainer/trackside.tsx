import { Radio } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { TICKS_A_SECOND } from "@/lib/tasks/drills/trainer/rates";
import { SIGNALS, valueAt } from "@/lib/tasks/drills/trainer/trace";
import { Inspector } from "../../figures/hand-signals";
import type { PanelProps } from "./cab";
import { Consist } from "./consist";
import { useEntryWording } from "./journal";
import { Key, KeyRow, Toggle } from "./keys";

export function Trackside({ scene, clock: { tick }, make }: PanelProps): ReactNode {
  const t = useTranslations("trainer");
  const told = useEntryWording();
  const { controls, procedure } = scene;
  const past = scene.record.filter(({ at }) => at * TICKS_A_SECOND <= tick);
  const sinceMoved = past.slice(past.findLastIndex(({ what }) => what === "control") + 1);
  const report = sinceMoved.findLast(({ what }) => what !== "signal");
  const errand = scene.errand && scene.errand.to > tick ? scene.errand : undefined;
  const progress = errand ? (tick - errand.from) / (errand.to - errand.from) : 0;
  const signal = SIGNALS[valueAt(scene.trace.signal, tick)] ?? "none";
  const byRadio = procedure === "standing";
  const errands = ["tail", "train", ...(procedure === "freight" ? (["gauge"] as const) : [])] as const;

  return (
    <section aria-label={t("train")} className="space-y-2 px-3 sm:space-y-3 sm:sheet sm:p-4">
      <Consist
        cars={scene.cars}
        seen={sinceMoved.findLast((entry) => entry.what === "inspected")}
        blowing={controls.tailCock}
        inspector={errand?.work === "train" ? 1 - progress : 1}
      />
      <div className="grid grid-cols-2 gap-1.5">
        <Toggle
          name={t("cock.tail")}
          state={t(controls.tailCock ? "cock.open" : "cock.closed")}
          on={controls.tailCock}
          onChange={(on) => make(on ? "tailCock on" : "tailCock off")}
        />
        <p className="self-center text-sm leading-tight text-muted">
          {t(byRadio ? "errands.conductor" : "errands.inspector")}
        </p>
      </div>
      <KeyRow label={t("errands.name")}>
        {errands.map((work) => (
          <Key
            key={work}
            aria-disabled={!!errand}
            className="px-1 text-sm whitespace-normal! text-accent"
            onClick={() => !errand && make(work)}
          >
            {t(`errands.${work}`)}
          </Key>
        ))}
      </KeyRow>
      <div className="flex min-h-20 items-center gap-3 rounded-lg bg-accent-soft p-2">
        <div className="grid w-12 shrink-0 place-items-center text-muted sm:w-16">
          {signal === "none" || byRadio ? <Radio /> : <Inspector raised={signal === "apply"} night={false} />}
        </div>
        <div className="min-w-0 flex-1 space-y-1 leading-snug">
          <div role="status" data-signal={signal}>
            {report ? <p>{told(report)}</p> : signal === "none" && <p className="text-muted">{t("silent")}</p>}
            {signal !== "none" && <p className="font-semibold">{t(`entries.signal.${signal}`)}</p>}
          </div>
          {errand && (
            <div aria-hidden className="h-1.5 rounded-full bg-sheet">
              <div className="h-full rounded-full bg-accent" style={{ width: `${progress * 100}%` }} />
            </div>
          )}
        </div>
      </div>
    </section>
  );
}
