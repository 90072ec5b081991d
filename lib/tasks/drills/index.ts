import type { Drill } from "./drill";
import type { DrillId } from "./ids";
import { asDrill } from "./situations/as-drill";
import { electricFailure } from "./situations/electric-failure";
import { emergencyStop } from "./situations/emergency-stop";
import { sparks } from "./situations/sparks";
import { strayFeed } from "./situations/stray-feed";
import { tailBrakes } from "./situations/tail-brakes";
import { freightTest, passengerTest, shortTest } from "./trainer";

export const drills: Record<DrillId, Drill<unknown, object, unknown>> = {
  "short-test": shortTest,
  "passenger-test": passengerTest,
  "freight-test": freightTest,
  "emergency-stop": asDrill("emergency-stop", emergencyStop),
  sparks: asDrill("sparks", sparks),
  "stray-feed": asDrill("stray-feed", strayFeed),
  "tail-brakes": asDrill("tail-brakes", tailBrakes),
  "electric-failure": asDrill("electric-failure", electricFailure),
};
