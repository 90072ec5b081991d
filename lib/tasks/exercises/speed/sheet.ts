import { phrasesOf, type Said } from "@/lib/language/phrase";
import { baseNorms } from "@/lib/rules/base";
import type { CategoryId } from "@/lib/rules/base/categories";
import type { Field, Worksheet } from "../worksheet";
import { SPEED_VERDICTS, type SpeedVariant } from "./variant";

const say = phrasesOf("exercises.speed");
const { categories, concessions } = baseNorms;

const NAMES: Record<CategoryId, string> = {
  "passenger-120": "passenger",
  "passenger-130": "passenger",
  "passenger-140": "passenger",
  "passenger-160": "passenger",
  "passenger-ric-140": "ric",
  "passenger-ric-160": "ric",
  "high-speed-95": "highSpeed",
  "high-speed-120": "highSpeed",
  "refrigerated-100": "refrigerated",
  "refrigerated-120": "refrigerated",
  mixed: "mixed",
  "freight-loaded": "loaded",
  "freight-empty": "empty",
  "freight-empty-400": "empty",
  "freight-empty-520": "empty",
  "joined-common-pipe": "commonPipe",
  "joined-separate-pipes": "separatePipes",
  "head-and-tail": "headAndTail",
  "head-and-last-third": "lastThird",
};
// The documents do not say whether a mixed train's locomotive counts.
const WEIGHTS = { passenger: "trainWeight", mixed: "certifiedWeight", freight: "consistWeight" };

function circumstances({ category, cars, cutOut, composite, greenAspect, eptFailed }: SpeedVariant): Said[] {
  const fencing = categories[category].fencing.green;
  const told = [cutOut === 0 ? say("allOn") : say(cutOut === 1 ? "cutOutOne" : "cutOut", { cutOut, cars })];
  if (composite) told.push(say("composite", { composite, cars, axleLoad: { value: concessions.axleLoad, unit: "t" } }));
  if (greenAspect && fencing) told.push(say("green", { fencing: { value: fencing, unit: "m" } }));
  if (eptFailed) told.push(say("eptFailed"));
  return told;
}

function speedField(name: string, ...notAfter: string[]): Field {
  return { type: "number", name, unit: "kmh", label: say(name), unless: { field: "verdict", values: notAfter } };
}

export function speedSheet(train: SpeedVariant): Worksheet {
  const { category, cars, cutOut, weight, force, gradient, greenAspect, yellowLimit } = train;
  const { row, speed, traffic } = categories[category];
  const facts: [Said, Said][] = [
    [say(WEIGHTS[traffic]), { value: weight, unit: "t" }],
    [say(cutOut > 0 ? "force" : "actualForce"), { value: force, unit: "tf" }],
    [say("gradient"), { value: gradient, unit: "permille" }],
  ];
  const fields: Field[] = [
    { type: "number", name: "forcePerHundred", unit: "tf", label: say("perHundred"), hint: say("perHundredHint") },
    {
      type: "choice",
      name: "verdict",
      label: say("decision"),
      hint: say("decisionHint"),
      options: SPEED_VERDICTS.map((value) => ({ value, label: say(`verdicts.${value}`) })),
    },
    speedField("speed", "forbidden"),
  ];
  if (yellowLimit) {
    facts.push([say("yellowLimit"), { value: yellowLimit, unit: "kmh" }]);
    fields.push(speedField("yellowSpeed", "exceptional", "forbidden"));
  }
  const axles = cars * baseNorms.cars.axles.value;
  const name = say(`trains.${NAMES[category]}`, { row, axles, speed: { value: speed.moderate, unit: "kmh" } });
  return {
    statement: say("statement", { train: name }),
    exhibits: [...circumstances(train).map((text) => ({ type: "text" as const, text })), { type: "facts", facts }],
    note: say(speed.green && !greenAspect ? "noteNoGreen" : "note"),
    tables: [
      { id: "III-1", only: [category] },
      { id: "III-2", only: [category] },
    ],
    fields,
  };
}
