import type { Random } from "../random";
import type { Task } from "../task";

/** A task whose variants are drawn, not written. The same seed always draws the same variant. */
export interface Exercise<Variant, View> extends Task<Variant, View> {
  generate(random: Random): Variant;
}
