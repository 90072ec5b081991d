import { closest } from "fastest-levenshtein";
import type { Locomotives, Traction } from "../base/locomotives";
import { RuleInputError } from "../input-error";

export interface Locomotive {
  series: string;
  traction: Traction;
  weight: number;
  axles: number;
  handBrakeAxles: number;
  forcePerAxle: number;
  /** The course documents disagree about this series. */
  disputed: boolean;
}

const LATIN = "ABCEHKMOPTXY";
const CYRILLIC_TWINS = "АВСЕНКМОРТХУ";
// «З» passes for the digit in print, and no series has the letter.
const TWINS = new Map([
  ...Array.from(LATIN, (letter, at): [string, string] => [letter, CYRILLIC_TWINS.charAt(at)]),
  ["З", "3"],
]);

function spelling(typed: string): string {
  const bare = typed
    .normalize("NFKC")
    .toUpperCase()
    .replace(/[\s\p{Pd}.]/gu, "");
  return Array.from(bare, (letter) => TWINS.get(letter) ?? letter).join("");
}

function rowFor<Row extends { series: readonly string[] }>(series: string, rows: readonly Row[]): Row | undefined {
  const family = series.replace(/(?<=\d)[А-Я]{0,2}$/, "*");
  return rows.find((row) => row.series.includes(series)) ?? rows.find((row) => row.series.includes(family));
}

/** The series as the tables spell it. «вл-80с» and «ЭП1-123» (with its number) are both read. */
export function seriesOf(typed: string, tables: Locomotives): string {
  const rows = [...tables.weights, ...tables.forces, ...tables.lecture];
  const spellings = [spelling(typed), spelling(typed.trim().replace(/[\s\p{Pd}№]+\d{2,5}$/u, ""))];
  const series = spellings.find((each) => !each.includes("*") && rowFor(each, rows));
  if (series) return series;
  const known = rows.flatMap((row) => row.series.map((each) => each.replace("*", "")));
  throw new RuleInputError("unknown-locomotive", "locomotive", { typed, nearest: closest(spelling(typed), known) });
}

export function findLocomotive(typed: string, tables: Locomotives): Locomotive {
  const series = seriesOf(typed, tables);
  const row = rowFor(series, tables.weights);
  if (!row) throw new RuleInputError("locomotive-weight-unknown", "locomotive", { series });

  const { traction, weight, axles, handBrakeAxles } = row;
  const forcePerAxle = rowFor(series, tables.forces)?.force ?? tables.otherForce[traction];
  const lecture = rowFor(series, tables.lecture);
  const lectureDiffers =
    lecture !== undefined &&
    !(lecture.forces.includes(forcePerAxle) && lecture.axles === axles && lecture.handBrakeAxles === handBrakeAxles);
  const disputed = lectureDiffers || tables.restored.includes(series);
  return { series, traction, weight, axles, handBrakeAxles, forcePerAxle, disputed };
}
