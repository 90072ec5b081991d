import type { NumberFields } from "../../task";

/** The rows of the paper form that a passenger train can fall in, тс an axle. */
export const FORM_ROWS = [8, 8.5, 9, 10, 11, 11.5, 12, 13, 14];
/** The same, with the row of an empty mail car. */
export const ROWS_WITH_MAIL = [7, ...FORM_ROWS];
/** The rows that freight and refrigerated wagons can fall in. */
export const FREIGHT_ROWS = [3.5, 4.5, 5, 6, 7, 8.5, 9];

export const axlesField = (row: number): string => `axles@${row}`;
export const forceField = (row: number): string => `force@${row}`;

/** Each blank outside the rows, with its number in the worked example. */
export const BLANK_NUMBERS = {
  stamp: 1,
  time: 2,
  locomotive: 3,
  date: 4,
  train: 5,
  weight: 6,
  axles: 7,
  requiredForce: 8,
  requiredHandBrakeAxles: 9,
  pistonStroke: 12,
  meetingCar: 13,
  tailPressure: 14,
  releaseTime: 15,
  totalAxles: 16,
  totalForce: 17,
  handBrakeAxles: 18,
  tightnessRunning: 19,
  tightnessLap: 20,
  voltage: 21,
  tailCar: 22,
  signature: 23,
  surname: 24,
};
export type NumberedBlank = keyof typeof BLANK_NUMBERS;

/** Practice adds the marks in «Другие данные», and a freight train's norm in brackets. The example numbers neither. */
const UNNUMBERED = ["marks", "norm"] as const;
export type UnnumberedBlank = (typeof UNNUMBERED)[number];

/** Whether a field of this name has a place on the form. */
export function isBlank(name: string): boolean {
  return [...Object.keys(BLANK_NUMBERS), ...UNNUMBERED].includes(name) || /^(axles|force)@\d+(\.\d+)?$/.test(name);
}

/** The blanks that are worked out, on a form with these rows. */
export function calculatedFields(rows: readonly number[]): NumberFields {
  return {
    weight: "t",
    axles: "count",
    requiredForce: "tf",
    requiredHandBrakeAxles: "count",
    ...Object.fromEntries(
      rows.flatMap((row) => [
        [axlesField(row), "count"],
        [forceField(row), "tf"],
      ]),
    ),
    totalAxles: "count",
    totalForce: "tf",
    handBrakeAxles: "count",
  };
}

export const CERTIFICATE_FIELDS = calculatedFields(FORM_ROWS);
