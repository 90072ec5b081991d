import { useTranslations } from "next-intl";
import { useEffect, useRef, useState, type ReactNode } from "react";
import type { SituationDebrief, SituationScene, Told } from "@/lib/tasks/drills/situations/as-drill";
import { Choices } from "../task/choices";
import { Button } from "../ui/button";
import { Badge, Notice } from "../ui/signal";
import { useWording } from "../ui/use-wording";
import type { DrillFormProps } from "./drill-form-props";

type Props = DrillFormProps<SituationScene, SituationDebrief>;

const TONES = { right: "go", slow: "caution", wrong: "stop", dangerous: "stop" } as const;

/** A branching situation: the story so far and the next decision, or afterwards every decision with its clause. */
export function SituationForm({ scene, act, busy, grade }: Props): ReactNode {
  const t = useTranslations("task.situation");
  const { said } = useWording();
  const { story, now, ending } = scene;
  const latest = useRef<HTMLDivElement>(null);
  const shown = useRef(story.length);

  // The eye and the keyboard go to the consequence, which comes before the next question.
  useEffect(() => {
    if (shown.current === story.length) return;
    shown.current = story.length;
    latest.current?.focus({ preventScroll: true });
    latest.current?.scrollIntoView({ block: "start" });
  }, [story.length]);

  if (grade) return <Debrief {...grade.debrief} />;
  return (
    <div className="max-w-[42rem] space-y-4">
      <ol>
        {story.map((told, at) => (
          <Stop key={at} number={at + 1}>
            <p className="text-muted">{said(told.ask)}</p>
            <div ref={at === story.length - 1 ? latest : undefined} tabIndex={-1} className="scroll-mt-24 outline-none">
              <Deed {...told} />
            </div>
          </Stop>
        ))}
      </ol>
      {now && <Deciding key={story.length} {...{ now, act, busy }} number={story.length + 1} />}
      {ending && (
        <Notice tone="info">
          <b className="font-semibold">{t("finished")}</b> {said(ending)}
        </Notice>
      )}
    </div>
  );
}

function Stop({ number, children }: { number: number; children: ReactNode }): ReactNode {
  return (
    <li data-turn className="flex gap-3 leading-snug">
      <span aria-hidden className="flex flex-col items-center">
        <span className="grid size-6 place-items-center rounded-full bg-shade text-sm font-semibold text-muted">
          {number}
        </span>
        <span className="flex-1 border-l" />
      </span>
      <div className="min-w-0 flex-1 space-y-2 pb-5">{children}</div>
    </li>
  );
}

function Deed({ did, outcome }: Told): ReactNode {
  const t = useTranslations("task.situation");
  const { said } = useWording();
  if (!did || !outcome) return null;
  return (
    <div className="space-y-2">
      <p className="font-medium">
        <span className="sr-only">{t("chosen")} </span>
        {said(did)}
      </p>
      <p data-consequence className="rounded-lg bg-shade px-3 py-2">
        {said(outcome)}
      </p>
    </div>
  );
}

/** Picking and acting are two steps, because a slip of the thumb cannot be taken back. */
function Deciding(
  props: Pick<Props, "act" | "busy"> & Required<Pick<SituationScene, "now">> & { number: number },
): ReactNode {
  const t = useTranslations("task.situation");
  const { said } = useWording();
  const { now, act, busy, number } = props;
  const [picked, setPicked] = useState("");
  return (
    <div className="space-y-3">
      <Choices
        form={{ answer: { picked }, onChange: act && !busy ? (answer) => setPicked(answer.picked ?? "") : undefined }}
        field="picked"
        legend={
          <>
            <span className="block eyebrow">{t("decision", { number })}</span>
            <span className="text-lg leading-snug font-medium">{said(now.ask)}</span>
          </>
        }
        options={now.options.map(({ action, label }) => ({ value: action, label: said(label) }))}
      />
      {act && (
        <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
          <Button disabled={!picked || busy} onClick={() => act(picked)} className="max-sm:w-full">
            {t("act")}
          </Button>
          <p role="status" className="text-sm text-muted">
            {t(busy ? "waiting" : "final")}
          </p>
        </div>
      )}
    </div>
  );
}

function Debrief({ turns }: SituationDebrief): ReactNode {
  const t = useTranslations("task.situation");
  const words = useWording();
  return (
    <div className="max-w-[42rem] space-y-3">
      <p className="eyebrow">{t("debrief")}</p>
      <ol>
        {turns.map((turn, at) => (
          <Stop key={at} number={at + 1}>
            <Badge tone={turn.verdict && TONES[turn.verdict]}>{t(`verdicts.${turn.verdict ?? "none"}`)}</Badge>
            <p className="text-muted">{words.said(turn.ask)}</p>
            <Deed {...turn} />
            {turn.verdict !== "right" && (
              <p className="rounded-lg bg-go-soft px-3 py-2">
                <b className="font-semibold">{t("better")}</b> {words.said(turn.right)}
              </p>
            )}
            <div>
              <p>{words.said(turn.why)}</p>
              <p className="text-sm text-muted">{words.citation(turn.source)}</p>
            </div>
          </Stop>
        ))}
      </ol>
      <p className="text-sm text-muted">{t("scoring")}</p>
    </div>
  );
}
