import { inEachLocale, type Locale, type Localized } from "@/lib/language/locales";
import { inWords, worded, wordedStep } from "../exercises/as-task";
import type { Answer, Played, Task } from "../task";
import { drills } from ".";
import type { Brief, DrillView } from "./drill";
import type { DrillId } from "./ids";
import { actionsIn, logOf } from "./log";

/** A drill's own variant stands apart, so that its fields cannot be taken for those of another task. */
export interface DrillVariant {
  drill: unknown;
}

export const drillTitle = (id: DrillId): Localized => inWords(`drills.${id}.title`);
export const drillSummary = (id: DrillId): Localized => inWords(`drills.${id}.summary`);

export function playedTo({ kind, drill }: DrillVariant & { kind: DrillId }, answer: Answer, locale: Locale): Played {
  const scene = drills[kind].scene(drill, actionsIn(answer));
  return { log: answer.log ?? "", scene: worded(scene, locale) as Played["scene"] };
}

export function drillAsTask(id: DrillId): Task<DrillVariant, DrillView> {
  return {
    present: ({ drill }, locale, answer = {}) => ({
      title: drillTitle(id)[locale],
      brief: worded(drills[id].brief(drill), locale) as Brief,
      played: playedTo({ kind: id, drill }, answer, locale),
      numberFields: {},
    }),
    grade({ drill }, answer) {
      const { score, marks, steps, debrief } = drills[id].judge(drill, actionsIn(answer));
      return {
        score,
        marks,
        key: logOf(drills[id].modelActions(drill)),
        steps: steps.map(wordedStep),
        debrief: inEachLocale((locale) => worded(debrief, locale)),
        played: inEachLocale((locale) => playedTo({ kind: id, drill }, answer, locale)),
      };
    },
  };
}
