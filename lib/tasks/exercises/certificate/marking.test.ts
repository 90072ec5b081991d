import { describe, expect, it } from "vitest";
import type { Answer } from "../../task";
import { gradeExercise } from "../grading";
import { certificateExercise, type CertificateVariant } from ".";
import { CERTIFICATE_FIELDS, FORM_ROWS } from "./form";

const grade = (variant: CertificateVariant, answer: Answer) =>
  gradeExercise("certificate", certificateExercise, variant, answer);

const train: CertificateVariant = {
  trainNumber: 222,
  locomotive: "ЭП1",
  cars: [
    { kind: "open-seated", count: 2, tare: 45 },
    { kind: "open-berth", count: 6, tare: 50 },
    { kind: "compartment", count: 7, tare: 55 },
  ],
};

// Worked from the ВУ-45 example's fields 6 to 18 and its Tables 1 to 3. Fifteen fields, a mark each.
const RIGHT = {
  weight: "992", // 2 × (45 + 9) + 6 × (50 + 6) + 7 × (55 + 4) + 135
  axles: "66", // 15 × 4 + 6
  requiredForce: "596", // 992 × 60 / 100 = 595.2
  requiredHandBrakeAxles: "62", // 15 × 4 + 2
  ...row(8, 8, 64),
  ...row(9, 24, 216),
  ...row(10, 28, 280),
  ...row(14, 6, 84),
  totalAxles: "66",
  totalForce: "644",
  handBrakeAxles: "62",
};

function row(perAxle: number, axles: number | string, force: number | string): Answer {
  return { [`axles@${perAxle}`]: String(axles), [`force@${perAxle}`]: String(force) };
}

function marked(changes: Answer) {
  const { score, marks } = grade(train, { ...RIGHT, ...changes });
  const fields = (...wanted: string[]) => Object.keys(marks).filter((field) => wanted.includes(marks[field] ?? ""));
  return { score, lost: fields("wrong", "blank").sort(), carried: fields("carried").sort() };
}

describe("a right certificate", () => {
  it("is the key", () => {
    expect(grade(train, {}).key).toEqual(RIGHT);
  });

  it.each<[string, Answer]>([
    ["as worked", {}],
    ["with units and decimal commas", { weight: "992 т", requiredForce: "596 тс", totalForce: "644,0" }],
    ["with dashes in the unused rows", { ...row(11, "—", "—"), ...row(12, "-", "–") }],
    ["with zeros in the unused rows", { ...row(11, 0, 0), ...row(12, 0, 0) }],
  ])("earns full marks %s", (_, changes) => {
    expect(marked(changes)).toEqual({ score: "1", lost: [], carried: [] });
  });
});

describe("one slip costs one mark", () => {
  it.each<[string, Answer, string, string[]]>([
    // 857 × 60 / 100 = 514.2
    ["the locomotive's weight forgotten", { weight: "857", requiredForce: "515" }, "weight", ["requiredForce"]],
    [
      "the locomotive's row left out",
      { ...row(14, "", ""), totalAxles: "60", totalForce: "560" },
      "axles@14",
      ["force@14", "totalAxles", "totalForce"],
    ],
    [
      "the locomotive's axles forgotten",
      { axles: "60", requiredHandBrakeAxles: "60", handBrakeAxles: "60" },
      "axles",
      ["handBrakeAxles", "requiredHandBrakeAxles"],
    ],
    ["the required force rounded down", { requiredForce: "595" }, "requiredForce", []],
    [
      "a group of cars put in the next row",
      { ...row(8, "", ""), ...row(9, 32, 288), totalForce: "652" },
      "axles@8",
      ["axles@9", "force@8", "force@9", "totalForce"],
    ],
    [
      "one car put in the next row",
      { ...row(9, 28, 252), ...row(10, 24, 240), totalForce: "640" },
      "axles@10",
      ["axles@9", "force@10", "force@9", "totalForce"],
    ],
    [
      "the locomotive put in an unused row",
      { ...row(14, "", ""), ...row(12, 6, 72), totalForce: "632" },
      "axles@14",
      ["axles@12", "force@12", "force@14", "totalForce"],
    ],
    [
      "the locomotive put in with the cars",
      { ...row(14, "", ""), ...row(10, 34, 340), totalForce: "620" },
      "axles@14",
      ["axles@10", "force@10", "force@14", "totalForce"],
    ],
    [
      "a row counted a car short",
      { ...row(9, 20, 180), totalAxles: "62", totalForce: "608" },
      "axles@9",
      ["force@9", "totalAxles", "totalForce"],
    ],
    [
      "the train's axles counted a car over",
      { axles: "70", requiredHandBrakeAxles: "66", totalAxles: "70", handBrakeAxles: "66" },
      "axles",
      ["handBrakeAxles", "requiredHandBrakeAxles", "totalAxles"],
    ],
    ["the axle column added up wrongly", { totalAxles: "64" }, "totalAxles", []],
    ["a wrong product", { "force@9": "206", totalForce: "634" }, "force@9", ["totalForce"]],
    [
      "the locomotive's hand brakes forgotten",
      { requiredHandBrakeAxles: "60", handBrakeAxles: "60" },
      "requiredHandBrakeAxles",
      ["handBrakeAxles"],
    ],
  ])("%s", (_, changes, lost, carried) => {
    expect(marked(changes)).toEqual({ score: "14/15", lost: [lost], carried });
  });
});

describe("nothing is carried", () => {
  it.each<[string, Answer, string[]]>([
    ["past a second slip", { weight: "857", requiredForce: "514" }, ["requiredForce", "weight"]],
    ["from a zero", { weight: "0", requiredForce: "0" }, ["requiredForce", "weight"]],
    ["from a figure picked for easy arithmetic", { weight: "100", requiredForce: "60" }, ["requiredForce", "weight"]],
  ])("%s", (_, changes, lost) => {
    expect(marked(changes)).toEqual({ score: "13/15", lost, carried: [] });
  });
});

describe("a form filled in without working earns nothing", () => {
  const all = (entry: string, fields: object) => Object.fromEntries(Object.keys(fields).map((field) => [field, entry]));
  const everyRow = (axles: number): Answer =>
    Object.assign({}, ...FORM_ROWS.map((perAxle) => row(perAxle, axles, axles * perAxle)));

  it.each<[string, Answer]>([
    ["blank", {}],
    ["zeros everywhere", all("0", CERTIFICATE_FIELDS)],
    ["ones everywhere", all("1", CERTIFICATE_FIELDS)],
    ["ones in the right rows only", all("1", RIGHT)],
    [
      "wild figures that agree with each other",
      {
        ...{ weight: "10000", axles: "1000", requiredForce: "6000", requiredHandBrakeAxles: "996" },
        ...{ ...row(10, 1000, 10000), totalAxles: "1000", totalForce: "10000", handBrakeAxles: "996" },
      },
    ],
  ])("%s", (_, answer) => {
    expect(grade(train, answer).score).toBe("0");
  });

  // The nine rows' forces an axle add up to 97.
  it.each([1, 4, 8, 24])("%i axles in every row, multiplied and added up, earn two marks at most", (axles) => {
    const answer = { ...everyRow(axles), totalAxles: String(9 * axles), totalForce: String(97 * axles) };
    expect(["0", "1/15", "2/15"]).toContain(grade(train, answer).score);
  });
});
