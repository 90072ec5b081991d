import { quantity, type Quantities } from "./quantity";

/** Norms of the lessons on brake force, reduced speed and holding a train. */
export const provision: Quantities = {
  "provision.locomotive-share": quantity(10, "percent", "lecture/brake-force"),
  "provision.empty-axles": quantity(350, "count", "rules/table-III-1:9"),
  "provision.long-empty-axles": quantity(400, "count", "rules/table-III-1:13.1"),
  "provision.longest-empty-axles": quantity(520, "count", "rules/table-III-1:13.2"),
  "provision.local-holding-gradient": quantity(12, "permille", "order/app-1:24"),
};
