import { baseNorms } from "@/lib/rules/base";
import { brakeCertificate, type CarGroup } from "@/lib/rules/certificate";
import { permittedSpeed } from "@/lib/rules/speed";
import { drawUntil, type Random } from "../../random";
import { drawPassengerTrain } from "../passenger-train";

export const SPEED_VERDICTS = ["full-speed", "reduced", "exceptional", "forbidden"] as const;
type SpeedVerdict = (typeof SPEED_VERDICTS)[number];

export interface SpeedVariant {
  category: "passenger-120" | "freight-loaded" | "freight-empty";
  cars: number;
  /** Cars whose brakes were cut out on the way. There is always one, which rules out the composite-block concession. */
  cutOut: number;
  weight: number;
  force: number;
  gradient: number;
}

// The outcome is drawn before the train, so that no single answer pays.
const OUTCOMES: readonly [SpeedVariant["category"], SpeedVerdict][] = [
  ["passenger-120", "full-speed"],
  ["passenger-120", "reduced"],
  ["passenger-120", "reduced"],
  ["passenger-120", "reduced"],
  ["passenger-120", "forbidden"],
  ["freight-loaded", "full-speed"],
  ["freight-loaded", "reduced"],
  ["freight-loaded", "exceptional"],
  ["freight-loaded", "exceptional"],
  ["freight-loaded", "forbidden"],
  ["freight-loaded", "forbidden"],
  ["freight-empty", "reduced"],
];

export function drawSpeedVariant(random: Random): SpeedVariant {
  const [category, verdict] = random.pick(OUTCOMES);
  return drawUntil(() => {
    const variant = drawTrain(category, random);
    const { result, disputes } = permittedSpeed(variant);
    return result.verdict === verdict && disputes.length === 0 && survivesRounding(variant) ? variant : undefined;
  });
}

/** The learner writes force per 100 t to one decimal place and goes on from there; that must not change the outcome. */
function survivesRounding(variant: SpeedVariant): boolean {
  const { result } = permittedSpeed(variant);
  const rounded = permittedSpeed({ ...variant, weight: 100, force: Math.round(result.forcePerHundred * 10) / 10 });
  return rounded.result.speed === result.speed && rounded.result.verdict === result.verdict;
}

function drawTrain(category: SpeedVariant["category"], random: Random): SpeedVariant {
  const { locomotive, cars: groups } =
    category === "passenger-120" ? drawPassengerTrain(random) : drawFreightTrain(category, random);
  const cars = groups.flatMap((group) => Array.from({ length: group.count }, (): CarGroup => ({ ...group, count: 1 })));
  const cutOut = random.int(1, Math.floor(cars.length / (category === "passenger-120" ? 3 : 5)));
  const consist = random.shuffle(cars).map((car, at) => ({ ...car, brakeOff: at < cutOut }));
  const { weight, actualForce } = brakeCertificate({ category, locomotive, cars: consist }).result;
  const gradient = random.int(2, baseNorms.gradients.steep.value);
  return { category, cars: cars.length, cutOut, weight, force: actualForce, gradient };
}

function drawFreightTrain(
  category: SpeedVariant["category"],
  random: Random,
): { locomotive?: string; cars: CarGroup[] } {
  const empty = category === "freight-empty";
  const group = (): CarGroup => ({
    kind: "freight",
    blocks: "composite",
    mode: empty ? "empty" : "medium",
    count: random.int(18, 34),
    gross: empty ? random.int(22, 26) : random.int(70, 94),
  });
  return { cars: [group(), group()] };
}
