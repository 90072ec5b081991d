import { baseNorms } from "@/lib/rules/base";
import { brakeCertificate, type CertificateResult } from "@/lib/rules/certificate";
import { findLocomotive, type Locomotive } from "@/lib/rules/certificate/locomotive";
import type { Explained } from "@/lib/rules/explained";
import { drawUntil } from "../../random";
import type { Exercise } from "../exercise";
import { drawPassengerTrain, type PassengerGroup, type PassengerTrain } from "../passenger-train";
import { CERTIFICATE_FIELDS } from "./form";
import { markCertificate } from "./marking";

export interface CertificateVariant extends PassengerTrain {
  trainNumber: number;
}

export interface CertificateView {
  trainNumber: number;
  locomotive: Locomotive;
  cars: PassengerGroup[];
  /** km/h that the train is timetabled at; it decides the norm. */
  topSpeed: number;
}

const CATEGORY = "passenger-120";
/** The locomotive's row and two tare bands, so that there is something to sort. */
const FEWEST_ROWS = 3;

const work = ({ locomotive, cars }: PassengerTrain): Explained<CertificateResult> =>
  brakeCertificate({ category: CATEGORY, locomotive, cars });

export const certificateExercise: Exercise<CertificateVariant, CertificateView> = {
  generate: (random) =>
    drawUntil(() => {
      const train = drawPassengerTrain(random);
      const { result, disputes } = work(train);
      const fair = disputes.length === 0 && result.sufficient && result.rows.length >= FEWEST_ROWS;
      return fair ? { ...train, trainNumber: random.int(11, 698) } : undefined;
    }),
  present: ({ trainNumber, locomotive, cars }) => ({
    trainNumber,
    locomotive: findLocomotive(locomotive, baseNorms.locomotives),
    cars,
    topSpeed: baseNorms.categories[CATEGORY].speed.moderate,
    numberFields: CERTIFICATE_FIELDS,
  }),
  grade(variant, answer) {
    const { result, steps } = work(variant);
    const locomotive = findLocomotive(variant.locomotive, baseNorms.locomotives);
    return { ...markCertificate(result, locomotive, answer), steps };
  },
};
