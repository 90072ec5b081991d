import type { Norms } from "../base";
import { categorySource, type Category, type CategoryId } from "../base/categories";
import { normsFor, type OverlayId } from "../edition";
import { exact, perHundredTonnes, sumExactly, type Exact } from "../exact";
import { step, type DisputeId, type Explained, type Step } from "../explained";
import { RuleInputError } from "../input-error";
import { columnStep, holdingColumn } from "../skids";
import { contributionOf, type CarGroup, type Contribution } from "./car-group";
import { findLocomotive, seriesOf, type Locomotive } from "./locomotive";

export type { CarGroup } from "./car-group";

export interface CertificateInput {
  category: CategoryId;
  cars: CarGroup[];
  locomotive?: string;
  gradient?: number;
  consistWeight?: number;
  overlay?: OverlayId;
}

export interface ForceRow {
  forcePerAxle: number;
  axles: number;
  force: number;
}

export interface CertificateResult {
  weight: number;
  axles: number;
  norm: number;
  requiredForce: number;
  actualForce: number;
  sufficient: boolean;
  requiredHandBrakeAxles: number | null;
  rows: ForceRow[];
}

/** The computed fields of the ВУ-45 brake certificate. */
export function brakeCertificate(input: CertificateInput): Explained<CertificateResult> {
  const norms = normsFor(input.overlay);
  const category = norms.categories[input.category];
  const groups = input.cars.map((group, at) => {
    if (category.traffic === "passenger" && "blocks" in group) {
      throw new RuleInputError("wagon-in-passenger-train", `cars.${at}.kind`);
    }
    return contributionOf(group, `cars.${at}`, norms);
  });
  const counted = countedLocomotive(input, category, norms);
  const locomotive = counted.result;
  const weighed = trainWeight(input, groups, locomotive);
  const weight = weighed.result;

  const carAxles = groups.reduce((total, group) => total + group.axles, 0);
  const axles = carAxles + (locomotive?.axles ?? 0);
  const required = perHundredTonnes(weight, category.norm);
  const handBrakes =
    category.traffic === "passenger"
      ? passengerHandBrakes(groups, locomotive)
      : freightHandBrakes(weight, input.gradient ?? 0, norms);

  const rows = forceRows(locomotive ? [...groups, locomotive] : groups);
  const actualForce = sumExactly(rows.map((row) => exact(row.force))).valueOf();
  const sufficient = actualForce >= required.whole;

  const disputes = new Set([...counted.disputes, ...weighed.disputes]);
  if (category.traffic !== "passenger" && locomotive) {
    const byConsistAlone = freightHandBrakes(weight.sub(exact(locomotive.weight)), input.gradient ?? 0, norms);
    if (byConsistAlone.axles !== handBrakes.axles) disputes.add("hand-brake-weight");
  }

  const steps = [
    ...counted.steps,
    ...weighed.steps,
    locomotive
      ? step(
          "certificate.axlesWithLocomotive",
          { cars: carAxles, locomotive: locomotive.axles, axles },
          "example/fields:7",
        )
      : step("certificate.axles", { axles }, "example/fields:7"),
    step(
      "certificate.required",
      { weight: weight.valueOf(), norm: category.norm, ...required },
      categorySource(category),
    ),
    ...handBrakes.steps,
    ...groups.map((group) => group.forceStep),
    ...(locomotive ? [step("certificate.locomotiveForce", locomotiveValues(locomotive), "example/table-3")] : []),
    ...rows.map((row) => step("certificate.row", { ...row }, "example/fields:11")),
    step(
      sufficient ? "certificate.sufficient" : "certificate.short",
      { actualForce, required: required.whole },
      "example/fields:17",
    ),
  ];
  return {
    result: {
      weight: weight.valueOf(),
      axles,
      norm: category.norm,
      requiredForce: required.whole,
      actualForce,
      sufficient,
      requiredHandBrakeAxles: handBrakes.axles,
      rows,
    },
    steps,
    disputes: [...disputes],
  };
}

function locomotiveValues({ series, weight, axles, handBrakeAxles, forcePerAxle }: Locomotive): Step["values"] {
  return { series, weight, axles, handBrakeAxles, forcePerAxle };
}

function countedLocomotive(input: CertificateInput, category: Category, norms: Norms): Explained<Locomotive | null> {
  const { value: from, source } = norms.locomotiveCountsFrom;
  const counts = category.traffic === "passenger" || (input.gradient ?? 0) >= from;

  if (input.locomotive === undefined) {
    return { result: null, steps: counts ? [step("certificate.noLocomotive", {}, source)] : [], disputes: [] };
  }
  if (!counts) {
    const series = seriesOf(input.locomotive, norms.locomotives);
    const disputes: DisputeId[] = [];
    if (category.empty) disputes.push("empty-train-locomotive");
    if (category.traffic === "mixed") disputes.push("mixed-train-locomotive");
    return { result: null, steps: [step("certificate.locomotiveOmitted", { series, from }, source)], disputes };
  }
  const locomotive = findLocomotive(input.locomotive, norms.locomotives);
  return {
    result: locomotive,
    steps: [step("certificate.locomotive", locomotiveValues(locomotive), "example/table-2")],
    disputes: locomotive.disputed ? ["locomotive-tables"] : [],
  };
}

function trainWeight(
  { consistWeight }: CertificateInput,
  groups: Contribution[],
  locomotive: Locomotive | null,
): Explained<Exact> {
  const given = consistWeight !== undefined;
  const consist = given ? exact(consistWeight) : sumExactly(groups.map((group) => group.weight));
  const weight = consist.add(exact(locomotive?.weight ?? 0));
  const values = { consist: consist.valueOf(), locomotive: locomotive?.weight ?? 0, weight: weight.valueOf() };
  return {
    result: weight,
    steps: [
      ...(given
        ? [step("certificate.givenWeight", values, "lecture/train-weight")]
        : groups.map((group) => group.weightStep)),
      step(locomotive ? "certificate.weightWithLocomotive" : "certificate.weight", values, "example/fields:6"),
    ],
    disputes: given ? [] : groups.flatMap((group) => group.weightDispute ?? []),
  };
}

function forceRows(vehicles: readonly { forcePerAxle: number | null; axles: number }[]): ForceRow[] {
  const axlesByForce = new Map<number, number>();
  for (const { forcePerAxle, axles } of vehicles) {
    if (forcePerAxle !== null) axlesByForce.set(forcePerAxle, (axlesByForce.get(forcePerAxle) ?? 0) + axles);
  }
  return [...axlesByForce]
    .sort(([one], [other]) => one - other)
    .map(([forcePerAxle, axles]) => ({ forcePerAxle, axles, force: exact(forcePerAxle).mul(axles).valueOf() }));
}

interface HandBrakes {
  axles: number | null;
  steps: Step[];
}

function passengerHandBrakes(groups: Contribution[], locomotive: Locomotive | null): HandBrakes {
  const cars = groups.reduce((total, group) => total + group.handBrakeAxles, 0);
  const axles = cars + (locomotive?.handBrakeAxles ?? 0);
  const values = { cars, locomotive: axles - cars, axles };
  return { axles, steps: [step("certificate.passengerHandBrakes", values, "example/fields:9")] };
}

function freightHandBrakes(weight: Exact, gradient: number, norms: Norms): HandBrakes {
  const column = holdingColumn(gradient, norms);
  if (!column || column.handBrakeAxles === null) {
    return { axles: null, steps: [step("certificate.noHandBrakeNorm", { gradient }, norms.holding.source)] };
  }
  const least = norms.holding.leastHandBrakeAxles;
  const rate = Math.max(least.value, column.handBrakeAxles);
  const axles = perHundredTonnes(weight, rate);
  const values = { tabled: column.handBrakeAxles, least: least.value, rate, weight: weight.valueOf(), ...axles };
  return {
    axles: axles.whole,
    steps: [columnStep(gradient, column, norms), step("certificate.freightHandBrakes", values, least.source)],
  };
}
