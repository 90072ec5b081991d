import { exact } from "@/lib/rules/exact";
import { permittedSpeed } from "@/lib/rules/speed";
import { figuresIn } from "../../number-entry";
import { markFigure, markText, shareOfMarks } from "../../scoring";
import type { Mark, NumberFields } from "../../task";
import type { Exercise } from "../exercise";
import { drawSpeedVariant, SPEED_VERDICTS, type SpeedVariant } from "./draw";

export type { SpeedVariant } from "./draw";
export type SpeedView = SpeedVariant & { verdicts: typeof SPEED_VERDICTS };

const numberFields: NumberFields = { forcePerHundred: "tf", speed: "kmh" };

/** Cut or rounded at the first decimal place or finer; or whole tonnes, since a started tonne is lost anyway. */
function markForce(given: number | undefined, { force, weight }: SpeedVariant): Mark {
  if (given === undefined) return "blank";
  const truth = exact(force).mul(100).div(exact(weight));
  return truth.sub(exact(given)).abs().lt(exact(0.1)) || truth.floor().equals(exact(given)) ? "right" : "wrong";
}

function markSpeed(given: number | undefined, speed: number | null, verdict: string | undefined): Mark {
  // Whoever forbids departure gives no speed, whatever they had typed before choosing so.
  if (verdict === "forbidden") return speed === null ? "right" : "wrong";
  if (speed === null) return verdict ? "wrong" : "blank";
  return markFigure(given, speed);
}

export const speedExercise: Exercise<SpeedVariant, SpeedView> = {
  generate: drawSpeedVariant,
  present: ({ category, cars, cutOut, weight, force, gradient }) => ({
    ...{ category, cars, cutOut, weight, force, gradient },
    verdicts: SPEED_VERDICTS,
    numberFields,
  }),
  grade(variant, answer) {
    const { result, steps } = permittedSpeed(variant);
    const given = figuresIn(answer, numberFields);
    const marks = {
      forcePerHundred: markForce(given.forcePerHundred, variant),
      verdict: markText(answer.verdict, result.verdict),
      speed: markSpeed(given.speed, result.speed, answer.verdict),
    };
    const key = {
      forcePerHundred: exact(result.forcePerHundred).floor(1).toString(),
      verdict: result.verdict,
      ...(result.speed === null ? {} : { speed: String(result.speed) }),
    };
    return { score: shareOfMarks(marks), marks, key, steps };
  },
};
