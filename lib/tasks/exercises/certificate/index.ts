import { phrasesOf, type Said } from "@/lib/language/phrase";
import { baseNorms } from "@/lib/rules/base";
import { brakeCertificate, type CertificateResult } from "@/lib/rules/certificate";
import { findLocomotive } from "@/lib/rules/certificate/locomotive";
import type { Explained } from "@/lib/rules/explained";
import { drawUntil } from "../../random";
import type { Exercise } from "../exercise";
import { drawPassengerTrain, type PassengerTrain } from "../passenger-train";
import type { Worksheet } from "../worksheet";
import { CERTIFICATE_FIELDS, FORM_ROWS } from "./form";
import { markCertificate } from "./marking";

export interface CertificateVariant extends PassengerTrain {
  trainNumber: number;
}

const say = phrasesOf("exercises.certificate");
const CATEGORY = "passenger-120";
/** The locomotive's row and two tare bands, so that there is something to sort. */
const FEWEST_ROWS = 3;

const work = ({ locomotive, cars }: PassengerTrain): Explained<CertificateResult> =>
  brakeCertificate({ category: CATEGORY, locomotive, cars });

function labelOf(name: string): Said {
  const [column, row] = name.split("@");
  if (!row) return { key: `task.form.fields.${name}` };
  return { key: column === "axles" ? "task.form.rowAxles" : "task.form.rowForce", values: { perAxle: Number(row) } };
}

function sheet({ trainNumber, locomotive, cars }: CertificateVariant): Worksheet {
  const { series, traction, weight, axles, handBrakeAxles, forcePerAxle } = findLocomotive(
    locomotive,
    baseNorms.locomotives,
  );
  const detail = say("locomotive", {
    weight: { value: weight, unit: "t" },
    axles,
    handBrakeAxles,
    force: { value: forcePerAxle, unit: "tf" },
  });
  return {
    statement: say("statement", { speed: { value: baseNorms.categories[CATEGORY].speed.moderate, unit: "kmh" } }),
    exhibits: [
      {
        type: "consist",
        groups: [
          { shape: traction, count: 1, name: series, detail },
          ...cars.map(({ kind, count, tare }) => ({
            shape: "car" as const,
            count,
            name: { key: `tables.carKinds.${kind}` },
            detail: say("cars", { count, tare: { value: tare, unit: "t" } }),
          })),
        ],
      },
    ],
    note: say("how"),
    tables: [{ id: "car-loads" }, { id: "car-force" }],
    certificate: { rows: FORM_ROWS, entries: { locomotive: series, train: String(trainNumber) } },
    fields: Object.entries(CERTIFICATE_FIELDS).map(([name, unit]) => ({
      type: "number",
      name,
      unit,
      label: labelOf(name),
      ...(name.includes("@") && { optional: true }),
    })),
  };
}

const marked = (train: PassengerTrain, answer = {}): ReturnType<typeof markCertificate> =>
  markCertificate(work(train).result, findLocomotive(train.locomotive, baseNorms.locomotives), answer);

export const certificateExercise: Exercise<CertificateVariant> = {
  generate: (random) =>
    drawUntil(() => {
      const train = drawPassengerTrain(random);
      const { result, disputes } = work(train);
      const fair = disputes.length === 0 && result.sufficient && result.rows.length >= FEWEST_ROWS;
      return fair ? { ...train, trainNumber: random.int(11, 698) } : undefined;
    }),
  sheet,
  solve: (train) => ({ key: marked(train).key, steps: work(train).steps }),
  remark: marked,
  mistakes: {},
};
