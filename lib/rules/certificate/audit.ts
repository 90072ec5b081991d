import { exact, perHundredTonnes, sumExactly } from "../exact";
import { step, type Explained, type Step } from "../explained";
import { judgeReadings, type Readings } from "../readings";
import type { Source } from "../sources";
import { brakeCertificate, type CertificateInput, type ForceRow } from ".";

/** A passenger train's ВУ-45 as somebody has filled it in. */
export interface WrittenCertificate {
  weight: number;
  axles: number;
  requiredForce: number;
  /** Fields 9 and 18, which are equal in a passenger train. */
  handBrakeAxles: number;
  rows: ForceRow[];
  totalForce: number;
  readings: Readings;
  tailCar: number;
}

/** What is checked, from the top of the form down. */
export const AUDITED = [
  "weight",
  "axles",
  "requiredForce",
  "handBrakeAxles",
  "rowAxles",
  "rowForce",
  "totalForce",
  "pistonStroke",
  "tightness",
  "voltage",
  "tailCar",
] as const;
export type Audited = (typeof AUDITED)[number];

export interface AuditInput {
  train: CertificateInput;
  /** The number that the last car really bears. */
  tailCar: number;
  written: WrittenCertificate;
}

export interface AuditResult {
  /** Where an error arises, or a reading is outside its norm. */
  faults: Audited[];
  /** Figures that are untrue only because they are worked correctly from an earlier error. */
  followOn: Audited[];
}

/** One entry against what it should be, given the entries that it is worked from. */
interface Comparison {
  entry: Audited;
  written: number;
  due: number;
  source: Source;
  values?: Step["values"];
  /** The steps of the true calculation that lead up to it. */
  after?: string[];
}

const axlesIn = (rows: ForceRow[], row: number): number => rows.find((each) => each.forcePerAxle === row)?.axles ?? 0;

/** Checks a passenger train's certificate against the train, against itself and against the norms. */
export function auditCertificate({ train, tailCar, written }: AuditInput): Explained<AuditResult> {
  const { result: truth, ...worked } = brakeCertificate(train);
  const required = perHundredTonnes(exact(written.weight), truth.norm);
  const rows = [...new Set([...truth.rows, ...written.rows].map((row) => row.forcePerAxle))].sort((a, b) => a - b);

  const figures: Comparison[] = [
    {
      entry: "weight",
      written: written.weight,
      due: truth.weight,
      source: "example/fields:6",
      after: ["carWeight", "wagonWeight", "weightWithLocomotive"],
    },
    {
      entry: "axles",
      written: written.axles,
      due: truth.axles,
      source: "example/fields:7",
      after: ["axlesWithLocomotive"],
    },
    {
      entry: "requiredForce",
      written: written.requiredForce,
      due: required.whole,
      source: "example/fields:8",
      values: { weight: written.weight, norm: truth.norm, unrounded: required.unrounded },
    },
    {
      entry: "handBrakeAxles",
      written: written.handBrakeAxles,
      due: truth.requiredHandBrakeAxles ?? written.handBrakeAxles,
      source: "example/fields:9",
      after: ["passengerHandBrakes"],
    },
    ...rows.map((row, at): Comparison => ({
      entry: "rowAxles",
      written: axlesIn(written.rows, row),
      due: axlesIn(truth.rows, row),
      source: "example/fields:10",
      values: { row },
      after: at === 0 ? ["carForce", "mailForce", "brakeOff", "locomotiveForce"] : [],
    })),
    ...written.rows.map(({ forcePerAxle: row, axles, force }): Comparison => ({
      entry: "rowForce",
      written: force,
      due: exact(row).mul(axles).valueOf(),
      source: "example/fields:11",
      values: { row, axles },
    })),
    {
      entry: "totalForce",
      written: written.totalForce,
      due: sumExactly(written.rows.map(({ force }) => exact(force))).valueOf(),
      source: "example/fields:17",
    },
  ];
  const tail: Comparison = { entry: "tailCar", written: written.tailCar, due: tailCar, source: "example/fields:22" };
  const readings = judgeReadings(written.readings);

  const found = new Set<Audited>([
    ...[...figures, tail].filter((each) => each.written !== each.due).map(({ entry }) => entry),
    ...readings.result.map((name) => (name === "tightnessRunning" || name === "tightnessLap" ? "tightness" : name)),
  ]);
  const untrue: Partial<Record<Audited, boolean>> = {
    requiredForce: written.requiredForce !== truth.requiredForce,
    rowForce: found.has("rowAxles"),
    totalForce: written.totalForce !== truth.actualForce,
  };

  const told = ({ entry, source, values, after = [], ...both }: Comparison): Step[] => [
    ...worked.steps.filter(({ key }) => after.some((name) => key === `certificate.${name}`)),
    step(`readings.audit.${entry}`, { ...both, ...values, agrees: String(both.written === both.due) }, source),
  ];
  return {
    result: {
      faults: AUDITED.filter((entry) => found.has(entry)),
      followOn: AUDITED.filter((entry) => untrue[entry] && !found.has(entry)),
    },
    steps: [
      ...figures.flatMap(told),
      ...readings.steps,
      ...told(tail),
      step("readings.audit.verdict", { faults: found.size }, "example/fields"),
    ],
    disputes: [...worked.disputes, ...readings.disputes],
  };
}
