import {
  BRAKINGS_TO_A_STAND,
  ORDINARY_BRAKINGS,
  releaseOnTheMove,
  type Braking,
  type ReleaseInput,
  type ReleaseResult,
} from "@/lib/rules/handling/release";
import { normValue } from "@/lib/rules/quantities/lookup";
import { drawUntil, type Random } from "../../random";
import type { Level } from "../ids";

export interface ReleaseCase extends ReleaseInput {
  topic: "release";
  asksLap: boolean;
}

export const DECISIONS = ["release", "tooSlow", "standFirst"] as const satisfies ReleaseResult["decision"][];

const WAGON_AXLES = 4;

function drawAxles(random: Random, season: ReleaseInput["season"], level: Level): number {
  const from = normValue(`freight-handling.${season}.middle-from`);
  const to = normValue(`freight-handling.${season}.middle-to`);
  if (level === 3) return random.pick([from - 2, from + 2, from + 4, to - 2, to, to, to + 2, to + 4]);
  const [least, most] = random.pick([
    [from - 130, from - 10],
    [from + 10, to - 10],
    [to + 10, to + 70],
  ] as const);
  return WAGON_AXLES * random.int(Math.ceil(least / WAGON_AXLES), Math.floor(most / WAGON_AXLES));
}

function drawTemperature(random: Random, season: ReleaseInput["season"], level: Level): number {
  const frost = normValue("freight-handling.frost");
  if (season === "summer") return random.int(8, 28);
  if (level === 3) return frost + random.pick([-1, 0, 0, 1, 2]);
  return frost + (level === 2 && random.int(0, 1) === 0 ? -random.int(2, 11) : random.int(6, 25));
}

function drawBraking(random: Random, banned: boolean, level: Level): Braking {
  if (level === 1) return banned ? random.pick(["full", "emergency"]) : "step";
  return banned ? random.pick(BRAKINGS_TO_A_STAND) : random.pick(ORDINARY_BRAKINGS);
}

export function drawRelease(random: Random, level: Level): ReleaseCase {
  const decision = random.pick(DECISIONS);
  return drawUntil(() => {
    const season = random.int(0, level) === 0 ? "summer" : "winter";
    const train = {
      axles: drawAxles(random, season, level),
      season,
      temperature: drawTemperature(random, season, level),
      braking: drawBraking(random, decision === "standFirst", level),
      furtherLoss: random.int(3, 7),
    } as const;
    const { result, disputes } = releaseOnTheMove({ ...train, speed: 0 });
    if (disputes.length > 0) return undefined;
    // The clause can be read with or without the further loss, so the speed is clear of the limit either way.
    const margin = level === 3 ? random.int(0, 2) : random.int(2, 9);
    const speed =
      decision === "tooSlow" ? result.leastSpeed - 1 - margin : result.leastSpeed + train.furtherLoss + margin;
    return { topic: "release", ...train, speed, asksLap: level > 1 };
  });
}
