import { z } from "zod";
import { calculations, RULE_IDS, type RuleId } from "@/lib/rules/calculations";
import { VERDICTS } from "@/lib/rules/speed";
import type { Operation } from "./operation";

type ResultOf<Rule extends RuleId> = ReturnType<(typeof calculations)[Rule]>["result"];

const RULES: { [Rule in RuleId]: { id: string; summary: string; result: z.ZodType<ResultOf<Rule>> } } = {
  speed: {
    id: "calculateSpeed",
    summary: "The speed permitted with the brake force that a train has",
    result: z.object({
      norm: z.number(),
      forcePerHundred: z.number(),
      speed: z.number().nullable(),
      verdict: z.enum(VERDICTS),
      yellowSpeed: z.number().nullable().optional(),
    }),
  },
  certificate: {
    id: "calculateCertificate",
    summary: "The computed fields of the ВУ-45 brake certificate",
    result: z.object({
      weight: z.number(),
      axles: z.int(),
      norm: z.number(),
      requiredForce: z.number(),
      actualForce: z.number(),
      sufficient: z.boolean(),
      requiredHandBrakeAxles: z.int().nullable(),
      rows: z.array(z.object({ forcePerAxle: z.number(), axles: z.int(), force: z.number() })),
    }),
  },
  skids: {
    id: "calculateSkids",
    summary: "The skids or hand brakes that hold a train on a gradient",
    result: z.object({
      skidRate: z.number(),
      skids: z.int(),
      handBrakeAxles: z.int().nullable(),
      extraSkids: z.int().optional(),
    }),
  },
  "wheel-flat": {
    id: "calculateWheelFlat",
    summary: "How a vehicle with a flat on its wheel may move",
    result: z.object({
      speed: z.number().nullable(),
      wheelMustNotTurn: z.boolean(),
      uncouple: z.boolean(),
      destination: z.enum(["station", "wheelset-point"]).nullable(),
    }),
  },
};

const explanation = {
  steps: z.array(z.object({ text: z.string(), source: z.string(), key: z.string() })),
  disputes: z
    .array(
      z.object({
        id: z.string(),
        title: z.string(),
        text: z.string().describe("The ruling"),
        readings: z.array(z.object({ text: z.string(), source: z.string().nullable() })),
      }),
    )
    .describe("Empty unless a disagreement between the sources decided the result"),
  edition: z.string(),
};

export const CALCULATIONS = RULE_IDS.map((rule): Operation => {
  const { result, ...names } = RULES[rule];
  return {
    ...names,
    route: `POST /api/calc/${rule}`,
    callers: "readers",
    body: calculations[rule].schema,
    answer: z.object({ result, ...explanation }),
  };
});
