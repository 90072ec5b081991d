import type { Mode } from "@/lib/rules/base/cars";
import { PRESSURES, type WagonGroup } from "@/lib/rules/modes";
import { normValue } from "@/lib/rules/quantities/lookup";
import { drawUntil, type Random } from "../../random";
import type { Terms } from "../exercise";
import type { Level } from "../ids";
import { drawGroup, drawTare, MODES } from "./draw-wagons";
import { settingsOf } from "./settings";
import { groupsOf, type ModesVariant } from "./variant";

type Draw = (random: Random, level: Level) => ModesVariant;

const MOUNTAIN = normValue("gradient.mountain");
const SHORT_TRAIN = normValue("mode.short-train-cars");
const FEW_WAGONS = normValue("mode.locomotive-few-wagons");
const EMPTY_SPEED = normValue("mode.locomotive-empty-speed");

const oneIn = (random: Random, count: number): boolean => random.int(1, count) === 1;

function drawGradient(random: Random, level: Level, steep: boolean): number {
  if (level === 3) return steep ? MOUNTAIN + random.pick([0, 0, 1]) : MOUNTAIN - random.pick([0.5, 1, 1, 2]);
  return steep ? random.int(MOUNTAIN + 2, 25) : random.int(8, 15);
}

const freightTrain: Draw = (random, level) => {
  const pressure = random.pick(PRESSURES);
  // Medium mode on a steep descent fits two rows of the pressure table. Only composite blocks run fast.
  const steep = pressure !== "usual" && random.int(0, 4) < 3;
  const fast = !steep && pressure !== "high" && random.int(0, 4) < 3;
  const brisk = fast || (!steep && oneIn(random, 2));
  const gradient = brisk ? random.int(8, 10) : drawGradient(random, level, steep);
  const usualSpeed = brisk ? (level === 3 ? EMPTY_SPEED : 80) : gradient > 15 ? 60 : 70;
  const speed = fast ? 100 : usualSpeed;

  const empties = pressure === "low";
  const fixed: Partial<WagonGroup> = {
    ...(empties && { cargo: 0 }),
    ...(fast && { blocks: "composite", axles: 4, kind: empties ? "freight" : "refrigerated" }),
  };
  const leading: Mode = empties ? "empty" : pressure === "high" ? "loaded" : "medium";
  const modes: Mode[] = level === 1 || empties ? [leading] : random.shuffle([leading, random.pick([leading, "empty"])]);
  const groups = modes
    .map((mode) => drawGroup(random, level, mode, fixed))
    .map((group) => (modes.length === 1 && !fast ? { ...group, count: 2 * group.count + random.int(0, 9) } : group));
  const train = { type: "freight" as const, groups, speed, gradient };
  if (level === 1)
    return {
      scene: "train",
      train,
      locomotive: { distributor: "freight" },
      asks: ["profile", "locomotiveLoad", "pressure"],
    };
  return {
    scene: "train",
    train,
    locomotive: { distributor: "freight", ventsChamber: oneIn(random, 3) },
    asks: ["locomotiveLoad", "locomotiveProfile", "pressure"],
  };
};

/** The pressure is not asked: a locomotive with a wagon or two might be read as a light one. */
const attaching: Draw = (random, level) => {
  const few = !oneIn(random, 3);
  const step = level === 3 ? 0 : random.int(1, 3);
  const count = few ? FEW_WAGONS - step : FEW_WAGONS + 1 + step;
  const groups = [drawGroup(random, level, random.pick(MODES), { count })];
  const gradient = drawGradient(random, level, oneIn(random, 2));
  return {
    scene: "attaching",
    train: { type: "freight", groups, gradient, speed: random.pick([50, 60]) },
    locomotive: { distributor: "freight" },
    asks: ["profile", "locomotiveLoad"],
  };
};

const consist: Draw = (random, level) => {
  const kinds = random.shuffle(["freight", "freight", oneIn(random, 2) ? "refrigerated" : "freight"] as const);
  const groups = kinds.map((kind) => drawGroup(random, level, random.pick(MODES), { kind }));
  const gradient = drawGradient(random, level, oneIn(random, 2));
  return { scene: "consist", train: { type: "freight", groups, gradient, speed: 60 }, asks: ["profile"] };
};

const passengerTrain: Draw = (random, level) => {
  const long = oneIn(random, 2);
  const away = level === 3 ? 1 : random.int(2, long ? 4 : 12);
  const cars = SHORT_TRAIN + (long ? away : -away);
  const distributor = random.pick(["freight", "passenger"] as const);
  const speed = random.pick(distributor === "freight" ? [80, 90, 100] : [100, 120, 140]);
  return {
    scene: "train",
    train: { type: "passenger", cars, speed },
    locomotive: { distributor },
    asks: distributor === "freight" ? ["length", "locomotiveLoad", "pressure"] : ["length", "pressure"],
  };
};

const internationalTrain: Draw = (random, level) => {
  const speed = random.pick(level === 3 ? [120, 130] : [100, 110, 140, 160]);
  return {
    scene: "train",
    train: { type: "passenger", cars: random.int(8, 15), speed, graduated: true },
    asks: ["graduated", "pressure"],
  };
};

const mixedTrain: Draw = (random, level) => {
  const groups = [drawGroup(random, level, random.pick(MODES), { count: random.int(4, 9) })];
  return {
    scene: "train",
    train: { type: "mixed", cars: random.int(4, 10), groups },
    locomotive: { distributor: "freight" },
    asks: ["length", "locomotiveLoad", "pressure"],
  };
};

const lightLocomotive: Draw = (random, level) => ({
  scene: "train",
  train: { type: "light", gradient: drawGradient(random, level, oneIn(random, 2)) },
  locomotive: { distributor: "freight", ventsChamber: oneIn(random, 3) },
  asks: ["locomotiveLoad", "locomotiveProfile", "pressure"],
});

const times = (count: number, draw: Draw): Draw[] => Array.from({ length: count }, () => draw);
const HARDER = [...times(6, freightTrain), ...times(3, consist), ...times(2, attaching), ...times(2, passengerTrain)];
const DRAWS: Record<Level, Draw[]> = {
  1: [...times(3, freightTrain), passengerTrain],
  2: [...HARDER, internationalTrain, lightLocomotive],
  3: [...HARDER, internationalTrain, mixedTrain],
};

const groupsDiffer = (groups: WagonGroup[]): boolean =>
  new Set(groups.map((group) => JSON.stringify({ ...group, count: 0 }))).size === groups.length;

export function drawModes(random: Random, { level, overlay }: Terms): ModesVariant {
  // A few wagons behind the locomotive are where the overlay differs.
  const draw = overlay && oneIn(random, 3) ? attaching : random.pick(DRAWS[level]);
  const drawn = drawUntil(() => {
    const variant = { ...draw(random, level), ...(overlay && { overlay }) };
    const settled = settingsOf(variant).every(([, { result, disputes }]) => result && disputes.length === 0);
    return settled && groupsDiffer(groupsOf(variant.train)) ? variant : undefined;
  });
  return level === 1 ? drawn : { ...drawn, tares: groupsOf(drawn.train).map((group) => drawTare(random, group)) };
}
