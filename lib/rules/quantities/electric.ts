import { quantity, type Quantities } from "./quantity";

/** The draft instruction on rheostatic and regenerative braking. */
export const electric: Quantities = {
  "electric.max-force": quantity(50, "tf", "electric/clauses:10"),
  "electric.max-force-kn": quantity(490, "kN", "electric/clauses:10"),
  "electric.head-on-descent": quantity(25, "percent", "electric/clauses:11.2"),
  "electric.dc-high": quantity(4, "kV", "electric/clauses:11.9"),
  "electric.ac-low": quantity(19, "kV", "electric/clauses:11.9"),
  "electric.steep-from": quantity(17, "permille", "electric/clauses:11.10", "electric-entry-gradient"),
  "electric.entry-reduction": quantity([0.6, 0.7], "kgf", "electric/clauses:11.10"),
  "electric.bunching-under": quantity(18, "permille", "electric/clauses:11.11", "electric-entry-gradient"),
  "electric.bunching-cylinder": quantity([1.0, 1.5], "kgf", "electric/clauses:11.11"),
  "electric.soft-entry-force": quantity(20, "percent", "electric/clauses:11.11"),
  "electric.soft-entry-time": quantity([10, 15], "s", "electric/clauses:11.11"),
  "electric.light-axle-load": quantity(10, "t", "electric/clauses:14.1"),
  "electric.curve-radius": quantity(250, "m", "electric/clauses:14.4"),
  "electric.signal-distance": quantity(400, "m", "electric/clauses:17"),
  "electric.pipe-watch": quantity([5, 7], "s", "electric/clauses:18"),
};
