import { phrasesOf } from "@/lib/language/phrase";
import { brakeCertificate } from "@/lib/rules/certificate";
import { JUDGED_READINGS, judgeReadings } from "@/lib/rules/readings";
import { figuresIn } from "../../number-entry";
import { ifPlausible, markFigure } from "../../scoring";
import type { Answer, Mark } from "../../task";
import type { Exercise, Marking } from "../exercise";
import { NONE, type Field, type Worksheet } from "../worksheet";
import { asAnswer, blankFields, calculatedKey } from "./blanks";
import { drawCertificate, type CertificateVariant } from "./draw";
import type { Report } from "./draw-report";
import { calculatedFields, FORM_ROWS, ROWS_WITH_MAIL } from "./form";
import { fallsShort, markCalculation, markVerdict, scored, ticked, type Figures } from "./marking";
import { certificateMistakes } from "./mistakes";
import { REPORTED_FIELDS, reportExhibits, reportKey, reportSteps } from "./report";
import { consistOf, inputOf, locomotiveOf, TOP_SPEED, worked } from "./train";

export type { CertificateVariant } from "./draw";

const say = phrasesOf("exercises.certificate");
const rowsOf = ({ report }: CertificateVariant): number[] => (report ? ROWS_WITH_MAIL : FORM_ROWS);

const FAULTS: Field = {
  type: "choices",
  name: "faults",
  label: say("faults"),
  options: ["force", ...JUDGED_READINGS, NONE].map((value) => ({ value, label: say(`fault.${value}`) })),
};

const faultsOf = (report: Report, short: boolean): string[] => [
  ...(short ? ["force"] : []),
  ...judgeReadings(report).result,
];

function sheet(variant: CertificateVariant): Worksheet {
  const { trainNumber, locomotive, cars, report } = variant;
  const rows = rowsOf(variant);
  const entries = { locomotive, train: String(trainNumber) };
  const calculated = blankFields(calculatedFields(rows));
  const allCutIn = report ? "statementReadings" : "statement";
  return {
    statement: say(cars.some((group) => group.brakeOff) ? "statementCutOut" : allCutIn, { speed: TOP_SPEED }),
    exhibits: [consistOf(variant), ...(report ? reportExhibits(report) : [])],
    note: report ? say("howWithReadings", { how: say("how") }) : say("how"),
    tables: [{ id: "car-loads" }, { id: "car-force" }],
    certificate: { rows, entries },
    fields: report ? [...calculated, ...blankFields(REPORTED_FIELDS), FAULTS] : calculated,
  };
}

function keyOf(variant: CertificateVariant): Answer {
  const truth = worked(variant);
  const handBrakeAxles = truth.requiredHandBrakeAxles ?? 0;
  const { report } = variant;
  return {
    ...calculatedKey(truth),
    ...asAnswer({ requiredHandBrakeAxles: handBrakeAxles, handBrakeAxles }),
    ...(report && { ...reportKey(report), faults: ticked(faultsOf(report, !truth.sufficient)) }),
  };
}

function markHandBrakes(variant: CertificateVariant, given: Figures): Record<string, Mark> {
  const { axles, requiredHandBrakeAxles } = worked(variant);
  const truth = requiredHandBrakeAxles ?? 0;
  const locomotive = locomotiveOf(variant.locomotive);
  const ownAxles = ifPlausible(given.axles, axles);
  return {
    requiredHandBrakeAxles: markFigure(
      given.requiredHandBrakeAxles,
      truth,
      ownAxles && truth + ownAxles - axles,
      ownAxles === axles - locomotive.axles ? truth - locomotive.handBrakeAxles : undefined,
    ),
    handBrakeAxles: markFigure(given.handBrakeAxles, truth, ifPlausible(given.requiredHandBrakeAxles, truth)),
  };
}

function remark(variant: CertificateVariant, answer: Answer, plain: Record<string, Mark>): Marking {
  const [truth, key, rows] = [worked(variant), keyOf(variant), rowsOf(variant)];
  const given = figuresIn(answer, calculatedFields(rows));
  const marks = { ...markCalculation(truth, rows, given), ...markHandBrakes(variant, given) };
  const { report } = variant;
  if (report) {
    for (const name of Object.keys(REPORTED_FIELDS)) marks[name] = plain[name] ?? "blank";
    const ownFaults = faultsOf(report, fallsShort(given, key, "totalForce", "requiredForce"));
    marks.faults = markVerdict(answer.faults, faultsOf(report, !truth.sufficient), ownFaults);
  }
  return scored(marks, key);
}

export const certificateExercise: Exercise<CertificateVariant> = {
  generate: drawCertificate,
  sheet,
  solve: (variant) => ({
    key: keyOf(variant),
    steps: [...brakeCertificate(inputOf(variant)).steps, ...(variant.report ? reportSteps(variant.report) : [])],
  }),
  remark,
  mistakes: certificateMistakes,
};
