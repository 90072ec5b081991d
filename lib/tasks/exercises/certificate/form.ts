import type { NumberFields } from "../../task";

/** The rows of the paper form that a passenger train can fall in, тс an axle. */
export const FORM_ROWS = [8, 8.5, 9, 10, 11, 11.5, 12, 13, 14];

export const axlesField = (row: number): string => `axles@${row}`;
export const forceField = (row: number): string => `force@${row}`;

export const CERTIFICATE_FIELDS: NumberFields = {
  weight: "t",
  axles: "count",
  requiredForce: "tf",
  requiredHandBrakeAxles: "count",
  ...Object.fromEntries(
    FORM_ROWS.flatMap((row) => [
      [axlesField(row), "count"],
      [forceField(row), "tf"],
    ]),
  ),
  totalAxles: "count",
  totalForce: "tf",
  handBrakeAxles: "count",
};
