import { expect, it } from "vitest";
import type { CertificateInput } from ".";
import { auditCertificate, type WrittenCertificate } from "./audit";

// The ВУ-45 example's train 222, with its weight given outright, and its certificate.
const train: CertificateInput = {
  category: "passenger-120",
  locomotive: "ЭП1",
  consistWeight: 845,
  cars: [
    { kind: "compartment", count: 1, tare: 45 },
    { kind: "compartment", count: 7, tare: 50 },
    { kind: "compartment", count: 10, tare: 55 },
  ],
};
const rows = (...cells: [number, number, number][]) =>
  cells.map(([forcePerAxle, axles, force]) => ({ forcePerAxle, axles, force }));
const sample: WrittenCertificate = {
  weight: 980,
  axles: 78,
  requiredForce: 588,
  handBrakeAxles: 74,
  rows: rows([8, 4, 32], [9, 28, 252], [10, 40, 400], [14, 6, 84]),
  totalForce: 768,
  readings: {
    season: "winter",
    pistonStroke: 150,
    watch: "short",
    tightnessRunning: 0.2,
    tightnessLap: 0.2,
    voltage: 38.8,
  },
  tailCar: 14102,
};

it.each<[string, Partial<WrittenCertificate>, string[], string[]]>([
  ["the example as printed", {}, [], []],
  ["no locomotive in the weight, worked on", { weight: 845, requiredForce: 507 }, ["weight"], ["requiredForce"]],
  ["a wrong weight, multiplied wrongly", { weight: 845, requiredForce: 570 }, ["weight", "requiredForce"], []],
  ["a required force one short", { requiredForce: 587 }, ["requiredForce"], []],
  ["the locomotive's axles miscounted", { axles: 72, handBrakeAxles: 78 }, ["axles", "handBrakeAxles"], []],
  [
    "a car in the next row",
    { rows: rows([9, 32, 288], [10, 40, 400], [14, 6, 84]), totalForce: 772 },
    ["rowAxles"],
    ["rowForce", "totalForce"],
  ],
  [
    "a wrong product, added up",
    { rows: rows([8, 4, 32], [9, 28, 262], [10, 40, 400], [14, 6, 84]), totalForce: 778 },
    ["rowForce"],
    ["totalForce"],
  ],
  ["a wrong sum", { totalForce: 786 }, ["totalForce"], []],
  [
    "both leaks too fast",
    { readings: { ...sample.readings, tightnessRunning: 0.3, tightnessLap: 0.3 } },
    ["tightness"],
    [],
  ],
  ["another tail car", { tailCar: 14120 }, ["tailCar"], []],
])("%s", (_, changes, faults, followOn) => {
  const { result } = auditCertificate({ train, tailCar: 14102, written: { ...sample, ...changes } });
  expect(result).toEqual({ faults, followOn });
});
