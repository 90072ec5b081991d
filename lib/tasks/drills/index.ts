import type { Drill } from "./drill";
import type { DrillId } from "./ids";

export const drills: Record<DrillId, Drill<unknown, object, unknown>> = {};
