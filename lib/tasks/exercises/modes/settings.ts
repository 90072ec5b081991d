import type { Explained } from "@/lib/rules/explained";
import {
  chargingPressure,
  graduatedMode,
  lengthMode,
  locomotiveLoadMode,
  locomotiveProfile,
  wagonLoadMode,
  wagonProfile,
} from "@/lib/rules/modes";
import type { Answer } from "../../task";
import { groupField, groupsOf, type ModesVariant, type Setting } from "./variant";

type Worked = Explained<string | null>;

function work(setting: Setting, { train, locomotive, overlay }: ModesVariant): Worked {
  const { type } = train;
  if (setting === "pressure") return chargingPressure(train);
  if (setting === "locomotiveLoad") return locomotiveLoadMode(train, overlay);
  if (setting === "profile" && type === "freight") return wagonProfile(train);
  if (setting === "graduated" && type === "passenger") return graduatedMode(train);
  if (setting === "length" && (type === "passenger" || type === "mixed")) return lengthMode(train);
  if (setting === "locomotiveProfile" && (type === "freight" || type === "light"))
    return locomotiveProfile(train, locomotive?.ventsChamber ?? false);
  throw new Error(`A ${type} train has no setting "${setting}"`);
}

/** The rules' answer to each field, in the order of the sheet. */
export function settingsOf(variant: ModesVariant): [field: string, worked: Worked][] {
  const groups = groupsOf(variant.train);
  return [
    ...groups.map((group, at): [string, Worked] => [
      groupField(at),
      wagonLoadMode(group, groups.length > 1 ? at + 1 : 0),
    ]),
    ...variant.asks.map((setting): [string, Worked] => [setting, work(setting, variant)]),
  ];
}

export function keyOf(variant: ModesVariant): Answer {
  return Object.fromEntries(settingsOf(variant).flatMap(([field, { result }]) => (result ? [[field, result]] : [])));
}
