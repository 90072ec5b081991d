import { electricBraking } from "@/lib/rules/electric-braking";
import { BANS, type Ban } from "@/lib/rules/electric-braking/bans";
import type { BrakingSection } from "@/lib/rules/electric-braking/section";
import { normValue } from "@/lib/rules/quantities/lookup";
import { drawUntil, type Random } from "../../random";
import type { Terms } from "../exercise";
import type { Level } from "../ids";
import { drawCircumstance } from "./circumstances";

export interface ElectricVariant extends BrakingSection {
  /** Tonnes an axle on the wagons of a loaded train that are not noted. */
  usualLoad?: number;
}

type Train = BrakingSection["train"];

const BEARS_ON: Record<Train, readonly Ban[]> = {
  loaded: BANS,
  empty: BANS.filter((ban) => ban !== "light"),
  passenger: BANS.filter((ban) => ban !== "light" && ban !== "long"),
};

function drawGradient(random: Random, level: Level, train: Train): number {
  // On a gentler descent it is arguable whether an empty train, excused the automatic brakes, is still bunched.
  const steep = train === "empty" || random.int(0, 1) === 0;
  const [gentleUnder, steepFrom] = [normValue("electric.steep-from"), normValue("electric.bunching-under")];
  if (level === 3) return steep ? steepFrom + random.pick([0, 0, 0.5]) : gentleUnder - random.pick([0.2, 0.5, 1]);
  return steep ? steepFrom + random.int(1, 7) : gentleUnder - random.int(2, 8);
}

function drawApproach(random: Random, level: Level, train: Train): ElectricVariant {
  // Only a passenger train runs too fast: slowing a freight train may be said to do for its step or its bunching.
  const tooFast = train === "passenger" && random.int(0, 1) === 0;
  const tooEarly = level > 1 && random.int(0, 2) === 0;
  const head = normValue("electric.head-on-descent");
  const [early, late] =
    level === 3 ? [random.int(1, 3), random.pick([0, 0, 2])] : [5 * random.int(2, 3), 5 * random.int(1, 5)];
  const settledSpeed = random.int(42, 54);
  const margin = level === 3 ? random.int(1, 3) : random.int(5, 10);
  return {
    train,
    // A multiple of six, so that no wagon stands across the half or the two thirds.
    wagons: train === "passenger" ? random.int(12, 20) : 6 * random.int(7, 11),
    ...(train === "loaded" && { usualLoad: random.int(14, 17) }),
    brake: tooFast ? "regenerative" : random.pick(["regenerative", "regenerative", "rheostatic"]),
    gradient: drawGradient(random, level, train),
    onDescent: tooEarly ? head - early : head + late,
    speed: settledSpeed + (tooFast ? margin : -margin),
    settledSpeed,
    noted: [],
  };
}

export function drawElectric(random: Random, { level }: Terms): ElectricVariant {
  const banned = random.int(0, 1) === 0;
  const train = random.pick<Train>(["loaded", "loaded", "loaded", "empty", "passenger"]);
  return drawUntil(() => {
    // The consist is what takes working out, so past the first level a loaded train always has a doubtful wagon.
    const always: Ban[] = level > 1 && train === "loaded" ? ["light"] : [];
    const shown = [...new Set([...always, ...random.shuffle(BEARS_ON[train])])].slice(0, level === 1 ? 2 : 3);
    const ban = banned ? random.pick(shown) : undefined;
    const section = shown.reduce(
      (drawn, topic) => ({
        ...drawn,
        ...drawCircumstance[topic]({ random, level, section: drawn, bans: topic === ban }),
      }),
      drawApproach(random, level, train),
    );
    const { result, disputes } = electricBraking(section);
    const places = new Set(section.noted.map(({ position }) => position));
    const sound = result.bans.join() === (ban ?? "") && disputes.length === 0 && places.size === section.noted.length;
    return sound ? section : undefined;
  });
}
