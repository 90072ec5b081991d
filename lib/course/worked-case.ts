import { z } from "zod";
import { calculations, RULE_IDS } from "@/lib/rules/calculations";
import type { Explained } from "@/lib/rules/explained";
import { RuleInputError } from "@/lib/rules/input-error";

export const workedCaseFields = { rule: z.enum(RULE_IDS), input: z.unknown() };

export type WorkedCase = Explained<object>;

export function workCase(
  { rule, input }: z.infer<z.ZodObject<typeof workedCaseFields>>,
  report: (message: string) => void,
): WorkedCase | undefined {
  try {
    return calculations[rule](input);
  } catch (error) {
    if (!(error instanceof RuleInputError)) throw error;
    report(`the rule refuses this input (${error.message})`);
    return undefined;
  }
}

export function figureOfResult({ result }: WorkedCase, field: string): number | undefined {
  const value: unknown = Object.entries(result).find(([name]) => name === field)?.[1];
  return typeof value === "number" ? value : undefined;
}
