import { frontEnd, type Ban } from "@/lib/rules/electric-braking/bans";
import type { BrakingSection, NotedWagon } from "@/lib/rules/electric-braking/section";
import { normValue } from "@/lib/rules/quantities/lookup";
import type { Random } from "../../random";
import type { Level } from "../ids";

interface Drawing {
  random: Random;
  level: Level;
  section: BrakingSection;
  /** Whether the circumstance is to forbid the brake, or only look as if it might. */
  bans: boolean;
}

function drawPlace({ random, level, section: { wagons } }: Drawing, ban: "light" | "long", inFront: boolean): number {
  const last = frontEnd(ban, wagons);
  if (level === 3) return inFront ? last : last + 1;
  const [half, twoThirds] = [frontEnd("long", wagons), frontEnd("light", wagons)];
  // Between the half and the two thirds, the two bans part.
  if (level === 2 && inFront === (ban === "light")) return random.int(half + 2, twoThirds - 1);
  return inFront ? random.int(2, half - 5) : random.int(twoThirds + 4, wagons - 2);
}

const noting = ({ section }: Drawing, wagon: NotedWagon): Partial<BrakingSection> => ({
  noted: [...section.noted, wagon].sort((a, b) => a.position - b.position),
});

export const drawCircumstance: Record<Ban, (drawing: Drawing) => Partial<BrakingSection>> = {
  fault: ({ bans }) => ({ fault: bans ? "open" : "cured" }),
  light(drawing) {
    const { random, level, bans } = drawing;
    const least = normValue("electric.light-axle-load");
    const heavyEnough = !bans && level > 1 && random.int(0, 1) === 0;
    const light = level === 1 ? 0 : random.pick([0, least - (level === 3 ? 0.5 : random.int(2, 6))]);
    const load = heavyEnough ? least + (level === 3 ? 0 : random.int(1, 2)) : light;
    return noting(drawing, { position: drawPlace(drawing, "light", bans || heavyEnough), build: "ordinary", load });
  },
  // No track machines: behind the half, one could still be taken for an empty wagon.
  long: (drawing) =>
    noting(drawing, {
      position: drawPlace(drawing, "long", drawing.bans),
      build: drawing.random.pick(["transporter", "longBase"]),
      load: drawing.section.train === "empty" ? 0 : normValue("electric.light-axle-load") + drawing.random.int(2, 5),
    }),
  points({ random, level, section, bans }) {
    if (bans || (level > 1 && section.train === "passenger")) return { route: "diverging" };
    return { route: level === 1 ? "straight" : random.pick(["straight", "shallow", "shallow"]) };
  },
  curve({ random, level, bans }) {
    const [sharper, wider] = level === 3 ? [0, 5 * random.int(1, 2)] : [10 * random.int(1, 5), 50 * random.int(1, 10)];
    return { radius: normValue("electric.curve-radius") + (bans ? -sharper : wider) };
  },
  voltage({ random, level, section, bans }) {
    const low = bans || (level > 1 && section.brake === "rheostatic");
    const above = level === 3 ? random.int(1, 2) : random.int(4, 8);
    return { acVoltage: normValue("electric.ac-low") + (low ? 0 : above) };
  },
  signal({ random, level, bans }) {
    const [nearer, further] =
      level === 3 ? [10 * random.int(1, 3), random.pick([0, 0, 20])] : [50 * random.int(2, 5), 100 * random.int(2, 8)];
    return { toSignal: normValue("electric.signal-distance") + (bans ? -nearer : further) };
  },
};
