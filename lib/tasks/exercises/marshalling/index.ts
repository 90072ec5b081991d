import { phrasesOf } from "@/lib/language/phrase";
import { step, type Step } from "@/lib/rules/explained";
import { PLACING_RULES, placingFaults, type PlacingFault } from "@/lib/rules/placing";
import { placingFixes } from "@/lib/rules/placing/fixes";
import type { Exercise } from "../exercise";
import { NONE, type DrawnVehicle, type Worksheet } from "../worksheet";
import { rightAnswers } from "./answers";
import { drawMarshalling, type MarshallingVariant } from "./draw";
import { markMarshalling } from "./marking";
import { marshallingMistakes } from "./mistakes";

export type { MarshallingVariant };

const say = phrasesOf("exercises.marshalling");
const SOURCE = "lecture/placing";

function sheet({ task, wagons }: MarshallingVariant): Worksheet {
  const vehicles: DrawnVehicle[] = [
    { shape: "electric", label: say("locomotive") },
    ...wagons.map(({ number, axles, cutOut }): DrawnVehicle => {
      const label = say(cutOut ? "cutOutWagon" : "brakedWagon", { number, axles });
      return { shape: "wagon", number, cutOut, tag: axles, label };
    }),
  ];
  return {
    statement: say("statement", { wagons: wagons.length }),
    exhibits: [],
    note: say("note"),
    fields: [
      {
        type: "vehicles",
        name: "wagons",
        label: say(`${task}.label`),
        hint: say(`${task}.hint`),
        vehicles,
        options: [{ value: NONE, label: say(`${task}.none`) }],
      },
      {
        type: "choices",
        name: "broken",
        label: say("broken"),
        options: [...PLACING_RULES, NONE].map((value) => ({ value, label: say(`rules.${value}`) })),
      },
    ],
  };
}

function verdict({ task, wagons }: MarshallingVariant, faults: PlacingFault[]): Step[] {
  const listing = (key: string, numbers: number[]): Step =>
    step(`marshalling.${key}`, { count: numbers.length, wagons: numbers.join(", ") }, SOURCE);
  const misplaced = faults.flatMap((fault) => fault.wagons).sort((a, b) => a - b);
  if (misplaced.length === 0) return [step("marshalling.inOrder", {}, SOURCE)];
  if (task === "find") return [listing("misplaced", misplaced)];

  const [fix = [], ...others] = placingFixes(wagons);
  const movedUp = placingFaults(wagons.filter(({ number }) => !misplaced.includes(number))).result;
  return [
    ...movedUp.map((fault) => listing("movedUp", fault.wagons)),
    listing(others.length > 0 ? "oneFix" : "onlyFix", fix),
  ];
}

export const marshallingExercise: Exercise<MarshallingVariant> = {
  generate: drawMarshalling,
  sheet,
  solve(variant) {
    const { result, steps } = placingFaults(variant.wagons);
    const { broken, wagons } = rightAnswers(variant);
    return { key: { wagons: wagons[0] ?? NONE, broken }, steps: [...steps, ...verdict(variant, result)] };
  },
  remark: markMarshalling,
  mistakes: marshallingMistakes,
};
