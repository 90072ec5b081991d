import type { OverlayId } from "@/lib/rules/edition";
import type { Step } from "@/lib/rules/explained";
import type { Random } from "../random";
import type { Answer, Mark } from "../task";
import type { Level } from "./ids";
import type { Worksheet } from "./worksheet";

export interface Terms {
  level: Level;
  overlay?: OverlayId;
}

/** A known misconception, modelled as the calculation done with that one thing wrong. */
export interface Misconception<Variant> {
  /** The lesson in which `<Explains mistake="exercise.name" />` marks the paragraph. */
  lesson: string;
  /** The tell-tale fields as the misconception fills them; nothing where it cannot arise. */
  answer(variant: Variant): Answer | undefined;
}

export interface Marking {
  marks: Record<string, Mark>;
  /** Left out, each field is an equal share. */
  score?: string;
}

/** A task whose variants are drawn, not written. The same seed and terms always draw the same variant. */
export interface Exercise<Variant> {
  /** Whether an overlay changes its variants. */
  usesOverlay?: true;
  generate(random: Random, terms: Terms): Variant;
  sheet(variant: Variant): Worksheet;
  /** The key has an entry for each field that the right answer fills. Steps are also given one by one as hints. */
  solve(variant: Variant): { key: Answer; steps: Step[] };
  /** Changes the plain comparison with the key, to carry a slip forward or to allow for rounding. */
  remark?(variant: Variant, answer: Answer, plain: Record<string, Mark>): Marking;
  mistakes: Record<string, Misconception<Variant>>;
}
