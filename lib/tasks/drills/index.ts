import type { Drill } from "./drill";
import type { DrillId } from "./ids";
import { asDrill } from "./situations/as-drill";
import { electricFailure } from "./situations/electric-failure";

export const drills: Record<DrillId, Drill<unknown, object, unknown>> = {
  "electric-failure": asDrill("electric-failure", electricFailure),
};
