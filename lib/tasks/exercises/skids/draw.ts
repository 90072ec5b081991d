import { baseNorms } from "@/lib/rules/base";
import { skidsToHold, type SkidsInput } from "@/lib/rules/skids";
import { drawUntil, type Random } from "../../random";
import type { Terms } from "../exercise";

export interface SkidsVariant extends SkidsInput {
  wagons: number;
}

const AXLES = baseNorms.cars.axles.value;
const HEAVY_GROSS = AXLES * baseNorms.holding.heavyAxleLoad.value;
/** On gentler descents the table asks fewer hand brakes than a certificate does, and either could be meant. */
const GENTLEST = 7;
/** The Order sends a crew to Table III.4 only on descents steeper than this. */
const GENTLEST_LOCAL = 13;

function drawGradient(random: Random, { level, overlay }: Terms): number {
  const gentlest = overlay ? GENTLEST_LOCAL : GENTLEST;
  if (level === 1) return 2 * random.int(Math.ceil(gentlest / 2), 10);
  if (level === 2) return random.int(0, 4) === 0 ? random.int(21, 30) : random.int(gentlest, 20);
  // Just past a column, which at 20‰ is also where hand brakes stop counting.
  return 2 * random.int(Math.ceil(gentlest / 2), 10) + random.pick([0, 0.2, 0.5, 1]);
}

/** Under the overlay a train must be plainly loaded or plainly empty. */
function drawGross(random: Random, { level, overlay }: Terms): number {
  const heavy = random.int(0, 1) === 0;
  if (level === 3 && !overlay) return HEAVY_GROSS + (heavy ? random.pick([0, 0, 1, 2]) : -random.int(1, 2));
  if (heavy) return random.int(overlay ? 64 : HEAVY_GROSS + 4, 94);
  return random.int(22, overlay ? 26 : HEAVY_GROSS - 4);
}

export function drawSkids(random: Random, terms: Terms): SkidsVariant {
  return drawUntil(() => {
    const [wagons, gross, gradient] = [random.int(32, 71), drawGross(random, terms), drawGradient(random, terms)];
    const { overlay } = terms;
    const local = overlay && { overlay, train: gross >= HEAVY_GROSS ? ("loaded" as const) : ("empty" as const) };
    const train = { wagons, weight: wagons * gross, axleLoad: gross / AXLES, gradient, ...local };
    const needed = skidsToHold(train).result.handBrakeAxles;
    // Hand brakes are where the overlay differs, so it always asks for them.
    if (needed === null) return overlay ? undefined : train;
    if (terms.level === 1 && !overlay) return train;
    return { ...train, handBrakeAxles: AXLES * random.int(1, Math.min(wagons, Math.ceil(needed / AXLES))) };
  });
}
