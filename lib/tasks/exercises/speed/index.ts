import { phrasesOf } from "@/lib/language/phrase";
import { exact } from "@/lib/rules/exact";
import { permittedSpeed } from "@/lib/rules/speed";
import { figuresIn } from "../../number-entry";
import type { Mark } from "../../task";
import type { Exercise } from "../exercise";
import { numberFieldsOf, type Worksheet } from "../worksheet";
import { drawSpeedVariant, SPEED_VERDICTS, type SpeedVariant } from "./draw";

export type { SpeedVariant } from "./draw";

const say = phrasesOf("exercises.speed");

/** Cut or rounded at the first decimal place or finer; or whole tonnes, since a started tonne is lost anyway. */
function markForce(given: number | undefined, { force, weight }: SpeedVariant): Mark {
  if (given === undefined) return "blank";
  const truth = exact(force).mul(100).div(exact(weight));
  return truth.sub(exact(given)).abs().lt(exact(0.1)) || truth.floor().equals(exact(given)) ? "right" : "wrong";
}

function sheet({ category, cars, cutOut, weight, force, gradient }: SpeedVariant): Worksheet {
  return {
    statement: say("statement", { train: say(`trains.${category}`), cars, cutOut }),
    exhibits: [
      {
        type: "facts",
        facts: [
          [say(category === "passenger-120" ? "trainWeight" : "consistWeight"), { value: weight, unit: "t" }],
          [say("force"), { value: force, unit: "tf" }],
          [say("gradient"), { value: gradient, unit: "permille" }],
        ],
      },
    ],
    note: say("how"),
    tables: [{ id: "III-1", only: [category] }],
    fields: [
      { type: "number", name: "forcePerHundred", unit: "tf", label: say("perHundred"), hint: say("perHundredHint") },
      {
        type: "choice",
        name: "verdict",
        label: say("decision"),
        options: SPEED_VERDICTS.map((value) => ({ value, label: say(`verdicts.${value}`) })),
      },
      {
        type: "number",
        name: "speed",
        unit: "kmh",
        label: say("speed"),
        unless: { field: "verdict", values: ["forbidden"] },
      },
    ],
  };
}

export const speedExercise: Exercise<SpeedVariant> = {
  generate: drawSpeedVariant,
  sheet,
  solve(train) {
    const { result, steps } = permittedSpeed(train);
    const key = {
      forcePerHundred: exact(result.forcePerHundred).floor(1).toString(),
      verdict: result.verdict,
      ...(result.speed === null ? {} : { speed: String(result.speed) }),
    };
    return { key, steps };
  },
  remark: (train, answer, plain) => ({
    marks: {
      ...plain,
      forcePerHundred: markForce(figuresIn(answer, numberFieldsOf(sheet(train))).forcePerHundred, train),
    },
  }),
  mistakes: {},
};
