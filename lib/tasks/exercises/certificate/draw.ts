import { brakeCertificate } from "@/lib/rules/certificate";
import { JUDGED_READINGS } from "@/lib/rules/readings";
import { drawUntil, type Random } from "../../random";
import type { Terms } from "../exercise";
import type { Level } from "../ids";
import { drawPassengerTrain, type PassengerGroup } from "../passenger-train";
import { drawReport, type Report } from "./draw-report";
import { BAND_EDGES } from "./slips";
import { inputOf, worked, type Train, type TrainGroup } from "./train";

export interface CertificateVariant extends Train {
  /** Left out, only the calculation is asked. */
  report?: Report;
}

const RARER_LOCOMOTIVES = ["ЧС3", "ЧС6", "ЧС200", "ТЭП10", "2ТЭП60", "2ТЭ10У", "2М62У", "ВЛ80С"];
/** The locomotive's row and two tare bands, so that there is something to sort. */
const FEWEST_ROWS = 3;
/** тс either side of the required force, at the hardest level. */
const CLOSE_MARGIN = 12;

/** On an edge or just under it. Half tonnes come in pairs, so that the weight needs no rounding. */
function onEdge(random: Random, group: PassengerGroup): PassengerGroup {
  const edge = BAND_EDGES.reduce((one, other) =>
    Math.abs(other - group.tare) < Math.abs(one - group.tare) ? other : one,
  );
  return { ...group, tare: edge - random.pick([0, 0, group.count % 2 === 0 ? 0.5 : 1]) };
}

function drawMailCar(random: Random): TrainGroup {
  const loaded = random.int(0, 1) === 0;
  return { kind: "mail", count: 1, loaded, gross: loaded ? random.int(62, 72) : random.int(43, 48) };
}

/** A train with all its brakes cut in, whose calculation rests on no dispute. */
export function drawTrain(random: Random, level: Level): Train {
  return drawUntil(() => {
    const usual = drawPassengerTrain(random);
    const cars = level === 3 ? usual.cars.map((group) => onEdge(random, group)) : usual.cars;
    const withMail = level === 2 || (level === 3 && random.int(0, 1) === 0);
    const train = {
      trainNumber: random.int(11, 698),
      locomotive: level > 1 && random.int(0, 1) === 0 ? random.pick(RARER_LOCOMOTIVES) : usual.locomotive,
      cars: withMail ? [drawMailCar(random), ...cars] : cars,
    };
    const { result, disputes } = brakeCertificate(inputOf(train));
    return disputes.length === 0 && result.sufficient && result.rows.length >= FEWEST_ROWS ? train : undefined;
  });
}

/** Cuts out the leading cars of one group. More braked cars than that stay behind them, as the tail must have. */
export function cutOut<Group extends { count: number }>(random: Random, cars: Group[], count: number): Group[] {
  const chosen = random.pick(cars.filter((group) => group.count > 2 * count));
  return cars.flatMap((group) =>
    group === chosen
      ? [
          { ...group, count, brakeOff: true },
          { ...group, count: group.count - count },
        ]
      : [group],
  );
}

function drawCloseTrain(random: Random): Train {
  const sufficient = random.int(0, 1) === 0;
  return drawUntil(() => {
    const whole = drawTrain(random, 3);
    const train = { ...whole, cars: cutOut(random, whole.cars, 1) };
    const result = worked(train);
    const close = Math.abs(result.actualForce - result.requiredForce) <= CLOSE_MARGIN;
    return close && result.sufficient === sufficient ? train : undefined;
  });
}

export function drawCertificate(random: Random, { level }: Terms): CertificateVariant {
  if (level === 1) return drawTrain(random, level);
  const faults = random.shuffle(JUDGED_READINGS).slice(0, random.pick([0, 1, 1, 2]));
  const report = drawReport(random, faults, level === 3);
  return { ...(level === 3 ? drawCloseTrain(random) : drawTrain(random, level)), report };
}
