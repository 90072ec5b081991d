import { norm, normValue } from "@/lib/rules/quantities/lookup";
import type { Amount } from "@/lib/rules/quantities/quantity";
import { END, type Details, type Situation } from "./situation";

interface Case extends Details {
  /** Whether the train runs faster than the speed that regeneration would settle at. */
  pace: "over" | "under";
  reserve: "some" | "none";
  event: "trip" | "slide" | "leak" | "steady";
}

const kmh = (value: number): Amount => ({ value, unit: "kmh" });
const tf = (value: number): Amount => ({ value, unit: "tf" });

export const electricFailure: Situation<Case> = {
  draw(random) {
    const pace = random.pick(["over", "under"] as const);
    const reserve = random.pick(["some", "none"] as const);
    const settles = 5 * random.int(9, 11);
    const most = normValue("electric.max-force");
    const signal = normValue("electric.signal-distance");
    return {
      pace,
      reserve,
      event: random.pick(["trip", "trip", "trip", "slide", "leak", "steady"] as const),
      weight: { value: 100 * random.int(40, 60), unit: "t" },
      gradient: { value: random.int(9, 14), unit: "permille" },
      settles: kmh(settles),
      speed: kmh(settles + (pace === "over" ? 1 : -1) * random.int(4, 9)),
      force: tf(reserve === "none" ? most : most - random.int(12, 18)),
      within: tf(most - random.int(2, 5)),
      beyond: tf(most + random.int(5, 10)),
      most: norm("electric.max-force"),
      watch: norm("electric.pipe-watch"),
      signal: norm("electric.signal-distance"),
      ahead: { value: signal + 50 * random.int(2, 5), unit: "m" },
      close: { value: signal / 2, unit: "m" },
    };
  },
  facts: ["weight", "gradient", "settles"],
  decisions: {
    trip: {
      source: "electric/clauses:19",
      options: { auxiliary: "right", rebuild: "dangerous", radio: "dangerous" },
      next: "hold",
    },
    hold: {
      source: "electric/clauses:19",
      options: { automatic: "right", locomotive: "dangerous", electric: "wrong" },
      next: "resume",
    },
    resume: {
      source: [
        [{ pace: ["over"] }, "electric/clauses:11.3"],
        [{}, "electric/clauses:19"],
      ],
      options: {
        engage: [
          [{ pace: ["under"] }, "right"],
          [{}, "wrong"],
        ],
        slowFirst: [
          [{ pace: ["over"] }, "right"],
          [{}, "slow"],
        ],
        both: "wrong",
      },
      next: "force",
    },
    force: {
      source: [
        [{ reserve: ["none"] }, "electric/clauses:11.5"],
        [{}, "electric/clauses:10"],
      ],
      options: {
        within: [[{ reserve: ["some"] }, "right"]],
        combine: [[{ reserve: ["none"] }, "right"]],
        beyond: "dangerous",
        auxiliary: "wrong",
      },
      next: [
        [{ event: ["trip"] }, "again"],
        [{ event: ["slide"] }, "slide"],
        [{}, "applied"],
      ],
    },
    again: {
      source: "electric/clauses:19",
      options: { automatic: "right", third: "wrong", locomotive: "dangerous" },
      next: "record",
    },
    record: {
      source: "electric/clauses:7.4",
      options: { shift: "right", descent: "wrong", word: "wrong" },
      next: END,
    },
    slide: {
      source: "electric/clauses:20",
      options: { ease: "right", sand: "wrong", auxiliary: "dangerous" },
      next: "signal",
    },
    applied: {
      source: "electric/clauses:18",
      options: { watch: "right", release: "dangerous", ignore: "dangerous" },
      next: "pipe",
    },
    pipe: {
      source: [
        [{ event: ["leak"] }, "electric/clauses:18.2"],
        [{}, "electric/clauses:18.1"],
      ],
      options: {
        emergency: [
          [{ event: ["leak"] }, "right"],
          [{}, "wrong"],
        ],
        step: [
          [{ event: ["steady"] }, "right"],
          [{}, "dangerous"],
        ],
        traction: "dangerous",
      },
      next: [
        [{ event: ["leak"] }, END],
        [{}, "signal"],
      ],
      detours: { emergency: END },
    },
    signal: {
      source: "electric/clauses:17",
      options: { automatic: "right", late: "dangerous", electric: "dangerous" },
      next: END,
    },
  },
};
