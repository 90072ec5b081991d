import type { Mode } from "../base/cars";
import { step, type Explained } from "../explained";
import { normRange, normValue } from "../quantities/lookup";
import type { Amount } from "../quantities/quantity";
import type { Train, TrainOf } from "./train";
import { isMountainous, wagonLoadMode } from "./wagons";

/** From the lowest up. */
export const PRESSURES = ["low", "usual", "high"] as const;
export type Pressure = (typeof PRESSURES)[number];

const NORMS: Record<Pressure, string> = {
  low: "charging.empty-freight",
  usual: "charging.passenger",
  high: "charging.loaded-mode",
};

export const amountOf = (pressure: Pressure): Amount => ({ value: normRange(NORMS[pressure]), unit: "kgf" });

const ROWS = {
  passenger: "usual",
  graduated: "low",
  mixed: "usual",
  light: "usual",
  empties: "low",
  mediumMode: "usual",
  loadedMode: "high",
  steep: "high",
} as const satisfies Record<string, Pressure>;
type Row = keyof typeof ROWS;

function freightRows({ groups, gradient }: TrainOf<"freight">, modes?: Mode[]): Row[] {
  const loaded = groups.flatMap((group, at) => (group.cargo > 0 ? (modes?.[at] ?? wagonLoadMode(group).result) : []));
  if (loaded.length === 0) return ["empties"];
  const rows: Row[] = [];
  if (loaded.includes("loaded")) rows.push("loadedMode");
  if (loaded.includes("medium")) rows.push("mediumMode");
  if (isMountainous(gradient)) rows.push("steep");
  return rows;
}

function rowsFor(train: Train, modes?: Mode[]): Row[] {
  if (train.type === "freight") return freightRows(train, modes);
  return [train.type === "passenger" && train.graduated ? "graduated" : train.type];
}

/**
 * The charging pressure, or null where the table has no row for the train or has rows that disagree.
 * `modes` are those of a freight train's groups, if they are not set as the rules ask.
 */
export function chargingPressure(train: Train, modes?: Mode[]): Explained<Pressure | null> {
  const [row, ...others] = rowsFor(train, modes);
  const source = "lecture/charging-pressure";
  if (!row || others.some((other) => ROWS[other] !== ROWS[row]))
    return { result: null, steps: [step("modes.pressure.unsettled", {}, source)], disputes: [] };
  const values = { pressure: amountOf(ROWS[row]), limit: normValue("gradient.mountain") };
  return { result: ROWS[row], steps: [step(`modes.pressure.${row}`, values, source)], disputes: [] };
}
