import type { Mode } from "@/lib/rules/base/cars";
import { loadPerAxle, wagonLoadMode, type WagonGroup } from "@/lib/rules/modes";
import { normValue } from "@/lib/rules/quantities/lookup";
import { drawUntil, type Random } from "../../random";
import type { Level } from "../ids";

export const MODES = ["empty", "medium", "loaded"] as const satisfies Mode[];

const LIMITS = [normValue("mode.cast-iron-medium-from"), normValue("mode.cast-iron-loaded-over")];
/** The most cargo on an axle, t. */
const CAPACITY = { freight: 17, refrigerated: 11 };

function drawCargo(random: Random, level: Level, { kind, axles }: Pick<WagonGroup, "kind" | "axles">): number {
  if (level === 3) return random.pick(LIMITS) * axles + random.pick([-2, -1, 0, 0, 1, 2]);
  const load = random.int(0, 1) === 0 ? random.int(1, 8) : random.int(9, CAPACITY[kind]);
  return LIMITS.includes(load) ? 0 : load * axles;
}

/** The lecture puts this load both «up to» its limit and «from» it. */
function isInTwoBands(group: WagonGroup): boolean {
  const { kind, blocks } = group;
  const atLimit = loadPerAxle(group).equals(normValue("mode.refrigerated-load"));
  return kind === "refrigerated" && blocks === "composite" && atLimit;
}

/** Wagons that need this mode. What is `fixed` is not drawn. */
export function drawGroup(random: Random, level: Level, mode: Mode, fixed: Partial<WagonGroup>): WagonGroup {
  return drawUntil(() => {
    const kind = fixed.kind ?? "freight";
    const axles = fixed.axles ?? (level > 1 && kind === "freight" && random.int(0, 5) === 0 ? 8 : 4);
    const blocks = random.pick(["cast-iron", "composite", "composite"] as const);
    const cargo = drawCargo(random, level, { kind, axles });
    // Well short of the lengths at which some distributors are cut out or may be set to mountain mode.
    const count = random.int(48, 104) / axles;
    const group = { kind, axles, blocks, cargo, count: Math.round(count), ...fixed };
    return wagonLoadMode(group).result === mode && !isInTwoBands(group) ? group : undefined;
  });
}

export function drawTare(random: Random, { kind, axles }: WagonGroup): number {
  if (kind === "refrigerated") return random.int(39, 44);
  return axles > 4 ? random.int(44, 48) : random.int(21, 25);
}
