import type { Mode } from "../base/cars";
import { exact, type Exact } from "../exact";
import { step, type Explained } from "../explained";
import { normValue } from "../quantities/lookup";
import type { TrainOf, WagonGroup } from "./train";

export type Profile = "plain" | "mountain";

/** The mode, the message that gives the reason, and the limits that it quotes. */
type Band = [mode: Mode, reason: string, limits: Record<string, number>];

function freightBand({ blocks }: WagonGroup, load: Exact): Band {
  if (blocks === "composite") {
    const limit = normValue("mode.composite-medium-over");
    return load.gt(limit) ? ["medium", "over", { limit }] : ["empty", "upTo", { limit }];
  }
  const [from, limit] = [normValue("mode.cast-iron-medium-from"), normValue("mode.cast-iron-loaded-over")];
  if (load.gt(limit)) return ["loaded", "over", { limit }];
  return load.gte(from) ? ["medium", "between", { from, limit }] : ["empty", "under", { limit: from }];
}

function refrigeratedBand({ blocks }: WagonGroup, load: Exact): Band {
  const limit = normValue("mode.refrigerated-load");
  if (blocks === "composite") return load.gte(limit) ? ["medium", "from", { limit }] : ["empty", "under", { limit }];
  if (load.gt(limit)) return ["loaded", "over", { limit }];
  return load.gt(0) ? ["medium", "anyUpTo", { limit }] : ["empty", "noCargo", {}];
}

export const loadPerAxle = ({ cargo, axles }: WagonGroup): Exact => exact(cargo).div(axles);

/** Empty, medium or loaded mode for a group of wagons. `group` is its number in the steps, or 0 for the only one. */
export function wagonLoadMode(wagons: WagonGroup, group = 0): Explained<Mode> {
  const { kind, blocks, cargo, axles } = wagons;
  const load = loadPerAxle(wagons);
  const refrigerated = kind === "refrigerated";
  const [mode, reason, limits] = (refrigerated ? refrigeratedBand : freightBand)(wagons, load);
  const source = refrigerated ? "lecture/refrigerated-modes" : "lecture/freight-modes";
  const described = { kind, blocks: blocks === "composite" ? blocks : "iron", mode };
  const steps = [
    step(cargo > 0 ? "modes.load" : "modes.noLoad", { group, cargo, axles, load: load.valueOf() }, source),
    step(`modes.wagon.${reason}`, { ...described, ...limits }, source),
  ];
  return { result: mode, steps, disputes: [] };
}

export const isMountainous = (gradient: number): boolean => gradient >= normValue("gradient.mountain");

/** Plain or mountain mode for the wagons of a freight train. */
export function wagonProfile({ gradient }: Pick<TrainOf<"freight">, "gradient">): Explained<Profile> {
  const mode = isMountainous(gradient) ? "mountain" : "plain";
  const values = { gradient, limit: normValue("gradient.mountain"), mode };
  return { result: mode, steps: [step("modes.wagonProfile", values, "lecture/mountain-mode")], disputes: [] };
}
