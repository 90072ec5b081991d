import { norm, normValue } from "@/lib/rules/quantities/lookup";
import type { Amount } from "@/lib/rules/quantities/quantity";
import { permittedSpeed } from "@/lib/rules/speed";
import { drawUntil, type Random } from "../../random";
import { END, type Details, type Situation } from "./situation";

interface Case extends Details {
  /** Whose brake has failed; with `pipe`, no air reaches the last car. */
  fault: "penultimate" | "last" | "pipe";
  /** Whether the nearest station has inspectors. */
  nearest: "staffed" | "bare";
  /** Which side of the right speed the near miss lies on. */
  miss: "over" | "under";
}

const SPEED_STEP = 5;
const kmh = (value: number): Amount => ({ value, unit: "kmh" });

function drawProvision(random: Random, miss: Case["miss"]): Details {
  return drawUntil(() => {
    const [hundreds, perHundred, gradient] = [random.int(6, 8), random.int(54, 58), random.pick([3, 4, 8, 9])];
    const train = { category: "passenger-120", weight: 100 * hundreds, gradient, overlay: "sverdlovsk-2015" } as const;
    const cutOut = permittedSpeed({ ...train, force: perHundred * hundreds, brakesCutOut: true, from: "open-line" });
    const { speed, norm } = cutOut.result;
    const full = permittedSpeed({ ...train, force: norm * hundreds });
    if (!speed || !full.result.speed || cutOut.disputes.length + full.disputes.length > 0) return undefined;
    const near = speed + (miss === "over" ? SPEED_STEP : -SPEED_STEP);
    if (near >= full.result.speed) return undefined;
    return {
      gradient: { value: gradient, unit: "permille" },
      perHundred: { value: perHundred, unit: "tf" },
      norm: { value: norm, unit: "tf" },
      reduced: kmh(speed),
      near: kmh(near),
      full: kmh(full.result.speed),
    };
  });
}

export const tailBrakes: Situation<Case> = {
  draw(random) {
    const fault = random.pick(["penultimate", "last", "pipe"] as const);
    const miss = random.pick(["over", "under"] as const);
    const cars = random.int(10, 12);
    return {
      ...drawProvision(random, miss),
      fault,
      miss,
      // With a helper the order names both the nearest station and the first maintenance point, so they are one.
      nearest: fault === "last" ? "staffed" : random.pick(["staffed", "bare", "bare"] as const),
      cars,
      car: fault === "last" ? cars : cars - 1,
      toNearest: { value: random.int(5, 11), unit: "km" },
      toNext: { value: random.int(19, 32), unit: "km" },
      crawl: kmh(normValue("open-line.speed")),
      basis: norm("basis.weight"),
      braked: normValue("tail.braked-cars"),
    };
  },
  facts: ["cars", "nearest", "next"],
  decisions: {
    remedy: {
      source: "order/app-1:6",
      options: {
        alone: [
          [{ fault: ["penultimate"] }, "right"],
          [{}, "dangerous"],
        ],
        helper: [
          [{ fault: ["last"] }, "right"],
          [{ fault: ["penultimate"] }, "slow"],
          [{}, "wrong"],
        ],
        bypass: [
          [{ fault: ["pipe"] }, "right"],
          [{}, "wrong"],
        ],
        abandon: "dangerous",
      },
      next: [
        [{ fault: ["penultimate"] }, "speed"],
        [{}, "hurry"],
      ],
    },
    speed: {
      source: "rules/reduced-speed",
      options: {
        reduced: "right",
        near: [
          [{ miss: ["over"] }, "wrong"],
          [{}, "slow"],
        ],
        full: "dangerous",
        crawl: "slow",
      },
      next: "where",
    },
    hurry: {
      source: "order/app-1:6",
      options: { wait: "right", crawl: "dangerous", handBrake: "dangerous" },
      next: "lineTest",
    },
    lineTest: {
      source: [
        [{ fault: ["last"] }, "order/app-1:8"],
        [{}, "order/app-2-V:6"],
      ],
      options: { short: "right", running: "dangerous", full: "slow" },
      next: "entry",
    },
    entry: {
      source: "order/app-1:8",
      options: { tester: "right", driver: "wrong", later: "wrong" },
      next: "where",
    },
    where: {
      source: "order/app-1:6",
      options: {
        nearest: [
          [{ fault: ["pipe"], nearest: ["bare"] }, "wrong"],
          [{}, "right"],
        ],
        next: [
          [{ fault: ["pipe"], nearest: ["bare"] }, "right"],
          [{}, "wrong"],
        ],
        terminus: "dangerous",
      },
      next: "station",
    },
    station: {
      source: "order/app-1:6",
      options: {
        ahead: [[{ fault: ["penultimate", "last"] }, "right"]],
        detach: [[{ fault: ["pipe"] }, "right"]],
        swap: "dangerous",
        note: "dangerous",
      },
      next: "stationTest",
    },
    stationTest: {
      source: [
        [{ fault: ["last"] }, "order/app-1:8"],
        [{}, "classes/6-when"],
      ],
      options: {
        short: [
          [{ fault: ["last"] }, "wrong"],
          [{}, "right"],
        ],
        full: [[{ fault: ["last"] }, "right"]],
        gauge: "dangerous",
        running: "dangerous",
      },
      next: END,
    },
  },
};
