import type { Blocks, Mode, WagonKind } from "@/lib/rules/base/cars";
import { baseNorms } from "@/lib/rules/base";
import type { CategoryId } from "@/lib/rules/base/categories";
import { brakeCertificate, type CertificateInput, type CertificateResult } from "@/lib/rules/certificate";

export interface WagonGroup {
  kind: WagonKind;
  count: number;
  gross: number;
  blocks: Blocks;
  mode: Mode;
  brakeOff?: boolean;
}

export interface FreightCertificateVariant {
  trainNumber: number;
  category: CategoryId;
  locomotive: string;
  cars: WagonGroup[];
  gradient: number;
  /** Wagons that have a hand brake, on all their axles. */
  handBraked: number;
  /** Whether the mark for composite blocks and the shortfalls are asked. */
  judged: boolean;
}

export const FREIGHT_CATEGORIES: CategoryId[] = [
  "freight-loaded",
  "freight-empty",
  "freight-empty-400",
  "freight-empty-520",
];
export const WAGON_AXLES = baseNorms.cars.axles.value;

export const isEmpty = ({ category }: FreightCertificateVariant): boolean => !!baseNorms.categories[category].empty;

/** Beyond Table III.1 the norm is given outright, and hand brakes are not asked: their weight is disputed there. */
export const isBeyondTable = ({ gradient }: FreightCertificateVariant): boolean =>
  gradient > baseNorms.gradients.steep.value;

/** The Lecture both counts and omits an empty train's locomotive, so that sheet asks for the consist alone. */
export function inputOf(train: FreightCertificateVariant): CertificateInput {
  const { category, cars, gradient, locomotive } = train;
  return { category, cars, gradient, locomotive: isEmpty(train) ? undefined : locomotive };
}

export const worked = (train: FreightCertificateVariant): CertificateResult => brakeCertificate(inputOf(train)).result;

/** The calculation with the locomotive counted where it should not be, or left out where it should be counted. */
export function withLocomotiveMistaken(train: FreightCertificateVariant): CertificateResult {
  const from = baseNorms.locomotiveCountsFrom.value;
  const { category, cars, locomotive, gradient } = train;
  return brakeCertificate({ category, cars, locomotive, gradient: gradient >= from ? 0 : from }).result;
}
