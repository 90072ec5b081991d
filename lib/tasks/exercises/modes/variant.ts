import type { OverlayId } from "@/lib/rules/edition";
import type { Train, WagonGroup } from "@/lib/rules/modes";

/** What may be asked besides the load mode of each group of wagons. */
export type Setting = "profile" | "length" | "graduated" | "locomotiveLoad" | "locomotiveProfile" | "pressure";

export interface ModesVariant {
  /** `attaching`: a light locomotive picks up wagons. `consist`: only the wagons are set. */
  scene: "train" | "attaching" | "consist";
  train: Train;
  /** Of each group's wagons, t. Left out, the load per axle is given ready. */
  tares?: number[];
  locomotive?: { distributor: "freight" | "passenger"; ventsChamber?: boolean };
  asks: Setting[];
  overlay?: OverlayId;
}

export const groupsOf = (train: Train): WagonGroup[] => ("groups" in train ? train.groups : []);
export const groupField = (at: number): string => `wagons${at + 1}`;
