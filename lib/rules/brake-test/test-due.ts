import { exact, type Exact } from "../exact";
import { step, type Step } from "../explained";
import { RuleInputError } from "../input-error";
import { normValue } from "../quantities/lookup";
import type { Source } from "../sources";
import type { BrakeTest, Occasion, Situation } from "./situation";

type Due = { test: BrakeTest; steps: Step[] };

/** Events that settle the test by themselves. */
const LISTED = {
  formed: ["full", "classes/7-one-person:4.1"],
  lightEngine: ["full", "order/app-1:9"],
  assistedArrival: ["full", "order/app-1:8"],
  afterPlant: ["short", "classes/6-when"],
  reversal: ["short", "classes/6-when"],
  crewChange: ["short", "classes/6-when"],
  cock: ["short", "classes/6-when"],
  hoses: ["short", "classes/6-when"],
  attached: ["short", "classes/6-when"],
  pipeDrop: ["short", "order/app-2-VI:2"],
  assisting: ["short", "order/app-1:8"],
} as const satisfies Partial<Record<Occasion["event"], [BrakeTest, Source]>>;

/** The documents speak of these events for one kind of train only. */
const ONLY_FOR: Partial<Record<Occasion["event"], Situation["train"]>> = {
  stop: "passenger",
  pipeDrop: "passenger",
  assisting: "passenger",
  assistedArrival: "passenger",
  lightEngine: "freight",
  technological: "freight",
};

/** In per cent of the certificate's figure, whichever way it went. */
export function tightnessChange({ recorded, measured }: { recorded: number; measured: number }): Exact {
  return exact(measured).sub(exact(recorded)).abs().mul(100).div(exact(recorded));
}

function afterStop(standing: number, reservoir: number): Due {
  const [longest, lowest] = [normValue("test.after-standing"), normValue("test.main-reservoir-low")];
  const [long, low] = [standing > longest, reservoir < lowest];
  const pressures = { reservoir: { value: reservoir, unit: "kgf" }, lowest: { value: lowest, unit: "kgf" } } as const;
  const source = "classes/6-when";
  return {
    test: long || low ? "short" : "none",
    steps: [
      step(long ? "brakeTest.longStop" : "brakeTest.briefStop", { standing, longest }, source),
      step(low ? "brakeTest.lowReservoir" : "brakeTest.fullReservoir", pressures, source),
      step(long || low ? "brakeTest.oneIsEnough" : "brakeTest.none", {}, source),
    ],
  };
}

function beforeDescent(gradient: number): Due {
  const [steep, hold] = [normValue("gradient.mountain"), normValue("test.steep-descent-hold")];
  const test = gradient >= steep ? "held" : "full";
  const source = "order/app-1:7";
  const key = test === "held" ? "brakeTest.steep" : "brakeTest.gentle";
  return { test, steps: [step("brakeTest.due.descent", {}, source), step(key, { gradient, steep, hold }, source)] };
}

function byTightness(recorded: number, measured: number): Due {
  const [change, limit] = [tightnessChange({ recorded, measured }), normValue("local-test.tightness-change")];
  const test = change.gt(limit) ? "short" : "technological";
  const [larger, smaller] = [Math.max(recorded, measured), Math.min(recorded, measured)];
  const source = "order/app-2-IX:1";
  return {
    test,
    steps: [
      step("brakeTest.change", { larger, smaller, recorded, change: change.valueOf() }, source),
      step(test === "short" ? "brakeTest.changed" : "brakeTest.steady", { limit }, source),
    ],
  };
}

export function testDue({ train, occasion }: Situation): Due {
  if ((ONLY_FOR[occasion.event] ?? train) !== train) throw new RuleInputError("test-not-covered", "occasion");
  if (occasion.event === "stop") return afterStop(occasion.standing, occasion.reservoir);
  if (occasion.event === "descent") return beforeDescent(occasion.gradient);
  if (occasion.event === "technological") return byTightness(occasion.recorded, occasion.measured);
  const [test, source] = LISTED[occasion.event];
  return { test, steps: [step(`brakeTest.due.${occasion.event}`, {}, source)] };
}
