import type { CategoryId } from "@/lib/rules/base/categories";
import { brakeCertificate } from "@/lib/rules/certificate";
import type { Random } from "../../random";
import type { SpeedVariant } from "./variant";

type Range = readonly [least: number, most: number];
type Consist = Pick<SpeedVariant, "cars" | "cutOut" | "weight" | "force">;

interface Stock {
  cars: Range;
  /** t and тс, of the average car. */
  gross: Range;
  force: Range;
  /** The most cars, out of a hundred, that are ever cut out. */
  failing: number;
  locomotive?: { weight: number; force: number };
}

function alone(series: string): Stock["locomotive"] {
  const { weight, actualForce } = brakeCertificate({ category: "passenger-120", locomotive: series, cars: [] }).result;
  return { weight, force: actualForce };
}

// Not norms: only what makes a drawn train look like one that runs.
const passenger: Stock = { cars: [10, 22], gross: [54, 63], force: [36, 40], failing: 34, locomotive: alone("ЭП1") };
const fast: Stock = { ...passenger, cars: [10, 18], force: [40, 52], failing: 25, locomotive: alone("ЧС7") };
const highSpeed: Stock = { ...fast, cars: [8, 14], force: [58, 80], failing: 10 };
const refrigerated: Stock = { cars: [20, 40], gross: [60, 84], force: [36, 56], failing: 15 };
const loaded = (cars: Range): Stock => ({ cars, gross: [70, 94], force: [28, 28], failing: 20 });
const empty = (cars: Range): Stock => ({ cars, gross: [22, 26], force: [14, 14], failing: 12 });

const STOCK: Record<CategoryId, Stock> = {
  "passenger-120": passenger,
  "passenger-130": fast,
  "passenger-140": fast,
  "passenger-160": fast,
  "passenger-ric-140": fast,
  "passenger-ric-160": fast,
  "high-speed-95": highSpeed,
  "high-speed-120": highSpeed,
  "refrigerated-100": refrigerated,
  "refrigerated-120": refrigerated,
  mixed: { cars: [14, 30], gross: [58, 76], force: [28, 33], failing: 22 },
  "freight-loaded": loaded([36, 68]),
  "freight-empty": empty([40, 86]),
  "freight-empty-400": empty([88, 100]),
  "freight-empty-520": empty([101, 130]),
  "joined-common-pipe": loaded([96, 126]),
  "joined-separate-pipes": loaded([96, 126]),
  "head-and-tail": loaded([90, 126]),
  "head-and-last-third": loaded([130, 168]),
};

const TRIES = 200;

export interface Wanted {
  /** Force per 100 t, in tenths of a тс. */
  tenths: number;
  /** Not even a hundredth off it. */
  exactly: boolean;
  allBrakesOn: boolean;
  /** t: the least that the average car weighs. */
  lightest?: number;
}

/** A train of the category that has about the wanted force per 100 t, if its stock can make one. */
export function drawConsist(random: Random, category: CategoryId, wanted: Wanted): Consist | undefined {
  const stock = STOCK[category];
  const { locomotive = { weight: 0, force: 0 } } = stock;
  for (let tries = 0; tries < TRIES; tries++) {
    const cars = random.int(...stock.cars);
    const cutOut = wanted.allBrakesOn ? 0 : random.int(1, Math.max(1, Math.floor((cars * stock.failing) / 100)));
    const force = locomotive.force + (cars - cutOut) * random.int(...stock.force);
    const weight = Math.floor((force * 1000) / wanted.tenths);
    const gross = (weight - locomotive.weight) / cars;
    const fits = gross >= (wanted.lightest ?? stock.gross[0]) && gross <= stock.gross[1];
    if (fits && (!wanted.exactly || weight * wanted.tenths === force * 1000)) return { cars, cutOut, weight, force };
  }
  return undefined;
}
