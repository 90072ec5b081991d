import { phrasesOf, type Said } from "@/lib/language/phrase";
import { skidsToHold } from "@/lib/rules/skids";
import { figuresIn } from "../../number-entry";
import type { Exercise } from "../exercise";
import { numberFieldsOf, type Field, type Worksheet } from "../worksheet";
import { drawSkids, type SkidsVariant } from "./draw";
import { markSkids } from "./marking";
import { skidsMistakes } from "./mistakes";

const say = phrasesOf("exercises.skids");
const count = (name: string): Field => ({ type: "number", name, unit: "count", label: say(name) });

function sheet({ wagons, weight, axleLoad, gradient, handBrakeAxles, train, overlay }: SkidsVariant): Worksheet {
  const facts: [Said, Said][] = [
    [say("weight"), { value: weight, unit: "t" }],
    [say("axleLoad"), { value: axleLoad, unit: "t" }],
  ];
  const fields = [count("skidRate"), count("skids")];
  if (handBrakeAxles !== undefined) {
    facts.push([say("available"), handBrakeAxles]);
    fields.push(count("neededAxles"), { ...count("extraSkids"), hint: say("extraSkidsHint") });
  }
  return {
    statement: say("statement", { wagons, train: train ?? "any" }),
    exhibits: [
      { type: "slope", gradient, shape: "wagon" },
      { type: "facts", facts },
    ],
    note: say(overlay ? "local" : "base"),
    tables: [{ id: "III-4" }],
    fields,
  };
}

export const skidsExercise: Exercise<SkidsVariant> = {
  usesOverlay: true,
  generate: drawSkids,
  sheet,
  solve(train) {
    const { result, steps } = skidsToHold(train);
    const key = { skidRate: String(result.skidRate), skids: String(result.skids) };
    // Without hand brakes in the task, the working ends at the count of skids.
    if (train.handBrakeAxles === undefined)
      return { key, steps: steps.filter((step) => step.key !== "skids.handBrakes") };
    return {
      key: { ...key, neededAxles: String(result.handBrakeAxles), extraSkids: String(result.extraSkids) },
      steps,
    };
  },
  remark: (train, answer) => ({
    marks: markSkids(train, skidsToHold(train).result, figuresIn(answer, numberFieldsOf(sheet(train)))),
  }),
  mistakes: skidsMistakes,
};
