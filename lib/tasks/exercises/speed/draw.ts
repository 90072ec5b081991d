import { baseNorms } from "@/lib/rules/base";
import { CATEGORY_IDS, type CategoryId } from "@/lib/rules/base/categories";
import { permittedSpeed } from "@/lib/rules/speed";
import { minimumRowOf } from "@/lib/rules/speed/reduced-speed";
import { drawUntil, type Random } from "../../random";
import type { Terms } from "../exercise";
import type { Level } from "../ids";
import { isBeyondDoubt } from "./beyond-doubt";
import { drawConsist } from "./trains";
import { runOf, type SpeedVariant, type SpeedVerdict } from "./variant";

const { bans, categories, concessions, gradients } = baseNorms;

/** What the case is about, apart from its force and its descent. */
type Theme = "plain" | "concession" | "lost-concession" | "green" | "ept";
const isOnComposite = (theme: Theme): boolean => theme === "concession" || theme === "lost-concession";

type Outcome = readonly [SpeedVerdict, Theme, readonly CategoryId[]];

const EVERYDAY = ["passenger-120", "freight-loaded", "freight-empty"] as const;
const PASSENGER = ["passenger-120"] as const;
const LOADED = ["freight-loaded"] as const;
const ON_EPT = ["passenger-120", "passenger-130", "passenger-140", "passenger-160"] as const;
/** Of the trains with a bracketed speed in Table III.1, the Lecture's text names only these. */
const ON_GREEN = ["freight-loaded", "freight-empty-520"] as const;

// The outcome is drawn before the train, so that no single answer pays. No theme goes with one verdict alone.
const PLAIN: readonly Outcome[] = [
  ["full-speed", "plain", EVERYDAY],
  ["full-speed", "plain", EVERYDAY],
  ["reduced", "plain", PASSENGER],
  ["reduced", "plain", EVERYDAY],
  ["reduced", "plain", EVERYDAY],
  ["exceptional", "plain", LOADED],
  ["forbidden", "plain", EVERYDAY],
];
const FULL: readonly Outcome[] = [
  ...PLAIN.filter(([verdict]) => verdict !== "full-speed"),
  ...(["full-speed", "reduced", "exceptional", "forbidden"] as const).flatMap((verdict): Outcome[] => [
    [verdict, "plain", CATEGORY_IDS],
    [verdict, "plain", CATEGORY_IDS],
  ]),
  ["reduced", "plain", CATEGORY_IDS],
  ["full-speed", "concession", LOADED],
  ["full-speed", "concession", LOADED],
  ["reduced", "concession", LOADED],
  ["reduced", "lost-concession", LOADED],
  ["reduced", "lost-concession", LOADED],
  ["full-speed", "green", ON_GREEN],
  ["exceptional", "green", LOADED],
  ["full-speed", "ept", PASSENGER],
  ["reduced", "ept", ON_EPT],
];

/** тс per 100 t over the norm that a drawn train may have, and under the ban. */
const SURPLUS = 25;
const UNDER_BAN = 3;

/** Force per 100 t, in tenths: whole tonnes, then anything, then on a limit or a little under it. */
function drawTenths(random: Random, level: Level, category: CategoryId, [verdict, theme]: Outcome): number {
  const { norm, traffic } = categories[category];
  const { minimum } = minimumRowOf(category, baseNorms);
  const ban = bans.force[traffic];
  const conceded = concessions.granted.map(({ force }) => force);
  if (level === 3) {
    if (theme === "lost-concession") return 10 * random.pick(conceded);
    const limits = theme === "concession" ? conceded : [norm, minimum, ban, random.int(minimum, norm)];
    return 10 * random.pick(limits) - random.pick([0, 0, 1, 2, 3, 4]);
  }
  const spans: Record<SpeedVerdict, [number, number]> = {
    "full-speed": [norm, norm + SURPLUS],
    reduced: [minimum, theme === "ept" ? norm + SURPLUS : norm],
    exceptional: [ban, minimum],
    forbidden: [ban - UNDER_BAN, minimum],
  };
  const [least, most] = isOnComposite(theme) ? [Math.min(...conceded), norm - 0.1] : spans[verdict];
  return level === 1 ? 10 * random.int(least, most) : random.int(10 * least, Math.round(10 * most));
}

function drawGradient(random: Random, level: Level, category: CategoryId): number {
  const { speed, heaviest } = categories[category];
  const { gentle, moderate, steep, steepForHeavy } = gradients;
  const steepest = (level === 1 || speed.steep === null ? moderate : heaviest ? steepForHeavy : steep).value;
  if (level < 3) return random.int(2, steepest);
  const edges = [gentle.value - 0.5, gentle.value - 0.1, gentle.value, gentle.value + 0.5, moderate.value];
  return random.pick([...edges, moderate.value + 0.2, moderate.value + 1, steepest].filter((edge) => edge <= steepest));
}

/** Enough wagons for one of the concessions, or too few. Brakes that are cut out matter only if there are enough. */
function drawComposite(random: Random, level: Level, { cars, cutOut }: SpeedVariant): number {
  if (cutOut > 0) return cars;
  const enough = Math.ceil((cars * random.pick(concessions.granted).compositeShare) / 100);
  return Math.min(cars, enough + (level === 3 ? random.int(-1, 0) : random.int(-10, 8)));
}

/** Not norms: the documents leave this speed to the line, so the task gives it. */
const YELLOW_LIMITS = [50, 60];

function drawTrain(random: Random, level: Level, outcome: Outcome, allBrakesOn: boolean): SpeedVariant | undefined {
  const [, theme, among] = outcome;
  const category = random.pick(among);
  const tenths = drawTenths(random, level, category, outcome);
  const lightest = isOnComposite(theme) ? concessions.axleLoad * baseNorms.cars.axles.value : undefined;
  const exactly = level !== 2 && tenths % 10 === 0;
  const consist = drawConsist(random, category, { tenths, exactly, allBrakesOn, lightest });
  if (!consist) return undefined;

  const train = { category, ...consist, gradient: drawGradient(random, level, category) };
  if (theme === "green") return { ...train, greenAspect: true };
  if (theme === "ept") return { ...train, eptFailed: true };
  if (level === 1) return train;
  const { moderate, steep } = categories[category].speed;
  const yellowLimit = random.pick(YELLOW_LIMITS.filter((limit) => limit < (steep ?? moderate)));
  if (theme === "plain") return { ...train, yellowLimit };
  return { ...train, yellowLimit, composite: drawComposite(random, level, train) };
}

export function drawSpeed(random: Random, { level }: Terms): SpeedVariant {
  const outcome = random.pick(level === 1 ? PLAIN : FULL);
  const [verdict, theme] = outcome;
  const allBrakesOn = theme === "concession" || (theme === "ept" && random.int(0, 1) === 0);
  return drawUntil(() => {
    const train = drawTrain(random, level, outcome, allBrakesOn);
    if (!train) return undefined;
    const worked = permittedSpeed(runOf(train));
    return worked.result.verdict === verdict && isBeyondDoubt(train, worked) ? train : undefined;
  });
}
