import { categories, categorySource, type CategoryId } from "../base/categories";
import { step, type Explained } from "../explained";
import { RuleInputError } from "../input-error";
import { normValue } from "../quantities/lookup";

const EMPTY_ROWS: [CategoryId, mostAxles: number][] = [
  ["freight-empty", normValue("provision.empty-axles")],
  ["freight-empty-400", normValue("provision.long-empty-axles")],
  ["freight-empty-520", normValue("provision.longest-empty-axles")],
];

/** The row of Table III.1 for a consist of empty wagons. At 350 axles, which two rows claim, it takes the higher norm. */
export function emptyCategory(axles: number): Explained<CategoryId> {
  const row = EMPTY_ROWS.find(([, most]) => axles <= most);
  if (!row) throw new RuleInputError("too-big", "axles", { most: normValue("provision.longest-empty-axles") });
  const [id, most] = row;
  const values = { axles, most, norm: categories[id].norm };
  return { result: id, steps: [step("readings.emptyNorm", values, categorySource(categories[id]))], disputes: [] };
}
