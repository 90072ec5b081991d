import { z } from "zod";
import { PASSENGER_CAR_KINDS } from "./base/cars";
import { CATEGORY_IDS } from "./base/categories";
import { VEHICLES } from "./base/flats";
import { brakeCertificate } from "./certificate";
import { OVERLAY_IDS } from "./edition";
import type { Explained } from "./explained";
import { RuleInputError } from "./input-error";
import { skidsToHold } from "./skids";
import { permittedSpeed } from "./speed";
import { wheelFlat } from "./wheel-flat";

/** Scripts often send null for a field that they leave out. */
const optional = <Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema> | undefined> =>
  schema.nullish().transform((value) => value ?? undefined);

// The upper bounds are not norms: they only turn away figures that no train has.
const MOST_CARS = 1000;
const weight = z.number().min(1).max(100_000);
const carWeight = z.number().positive().max(2000);
const axles = z.int().min(1).max(64);
const gradient = z.number().min(0).max(100);
const category = z.enum(CATEGORY_IDS);
const overlay = optional(z.enum(OVERLAY_IDS));

const group = { count: z.int().min(1).max(MOST_CARS), brakeOff: optional(z.boolean()) };
const carGroup = z.discriminatedUnion("kind", [
  z.strictObject({ ...group, kind: z.enum(PASSENGER_CAR_KINDS), tare: carWeight }),
  z.strictObject({ ...group, kind: z.literal("mail"), gross: carWeight, loaded: z.boolean() }),
  z.strictObject({
    ...group,
    kind: z.enum(["freight", "refrigerated"]),
    gross: carWeight,
    blocks: z.enum(["cast-iron", "composite"]),
    mode: z.enum(["empty", "medium", "loaded"]),
    axles: optional(axles),
  }),
  z.strictObject({
    ...group,
    kind: z.literal("other"),
    gross: carWeight,
    axles,
    forcePerAxle: z.number().min(0).max(100),
  }),
]);

function calculation<Input, Result>(
  schema: z.ZodType<Input>,
  evaluate: (input: Input) => Explained<Result>,
): ((input: unknown) => Explained<Result>) & { schema: z.ZodType } {
  const calculate = (input: unknown): Explained<Result> => {
    const parsed = schema.safeParse(input, { reportInput: true });
    if (parsed.success) return evaluate(parsed.data);
    // A misspelt field also shows as a missing one; the misspelling is the cause.
    const { issues } = parsed.error;
    throw inputError(issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0]);
  };
  return Object.assign(calculate, { schema });
}

function inputError(issue: z.core.$ZodIssue | undefined): RuleInputError {
  const field = issue?.path.join(".") ?? "";
  if (issue && issue.input === undefined && field) return new RuleInputError("required", field);
  switch (issue?.code) {
    case "invalid_type":
      return new RuleInputError("wrong-type", field, { expected: issue.expected });
    case "too_small":
      if (issue.origin !== "number") return new RuleInputError("required", field);
      return new RuleInputError(issue.inclusive ? "too-small" : "not-positive", field, {
        least: Number(issue.minimum),
      });
    case "too_big":
      return new RuleInputError("too-big", field, { most: Number(issue.maximum) });
    case "invalid_value":
      return new RuleInputError("unknown-value", field, { allowed: issue.values.join(", ") });
    case "invalid_union":
      return new RuleInputError("unknown-value", field, {
        allowed: [...PASSENGER_CAR_KINDS, "mail", "freight", "refrigerated", "other"].join(", "),
      });
    case "unrecognized_keys":
      return new RuleInputError("unknown-field", [...issue.path, issue.keys[0]].join("."));
    default:
      return new RuleInputError("wrong-type", field, { expected: "object" });
  }
}

/** The public calculations. Each validates untrusted input and throws RuleInputError on what it cannot answer. */
export const calculations = {
  speed: calculation(
    z.strictObject({
      category,
      weight,
      force: z.number().min(0).max(1_000_000),
      gradient,
      greenAspect: optional(z.boolean()),
      eptFailed: optional(z.boolean()),
      compositeShare: optional(z.number().min(0).max(100)),
      brakesCutOut: optional(z.boolean()),
      yellowLimit: optional(z.number().positive().max(200)),
      from: optional(z.enum(["station", "open-line"])),
      overlay,
    }),
    permittedSpeed,
  ),
  certificate: calculation(
    z.strictObject({
      category,
      cars: z.array(carGroup).min(1).max(MOST_CARS),
      locomotive: optional(z.string().trim().min(1).max(40)),
      gradient: optional(gradient),
      consistWeight: optional(weight),
      overlay,
    }),
    (input) => {
      const count = input.cars.reduce((total, each) => total + each.count, 0);
      if (count > MOST_CARS) throw new RuleInputError("too-big", "cars", { most: MOST_CARS });
      return brakeCertificate(input);
    },
  ),
  skids: calculation(
    z.strictObject({
      weight,
      gradient: z.number().min(0),
      axleLoad: z.number().positive().max(100),
      handBrakeAxles: optional(z.int().min(0).max(10_000)),
      train: optional(z.enum(["loaded", "empty", "passenger"])),
      overlay,
    }),
    skidsToHold,
  ),
  "wheel-flat": calculation(
    z.strictObject({
      vehicle: z.enum(VEHICLES),
      depth: optional(z.number().min(0).max(200)),
      length: optional(z.number().min(0).max(1250)),
      wheelDiameter: optional(z.number()),
      overlay,
    }),
    wheelFlat,
  ),
};

export type RuleId = keyof typeof calculations;
export const RULE_IDS = Object.keys(calculations) as RuleId[];

export function isRuleId(text: string): text is RuleId {
  return Object.hasOwn(calculations, text);
}
