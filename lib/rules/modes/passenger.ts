import { step, type Explained } from "../explained";
import { normValue } from "../quantities/lookup";
import type { TrainOf } from "./train";

/** Short- or long-train mode for direct-release passenger distributors, on the cars and the locomotive alike. */
export function lengthMode(train: TrainOf<"passenger" | "mixed">): Explained<"short" | "long"> {
  if (train.type === "mixed")
    return { result: "long", steps: [step("modes.mixedLength", {}, "lecture/freight-modes")], disputes: [] };
  const { cars } = train;
  const limit = normValue("mode.short-train-cars");
  const mode = cars > limit ? "long" : "short";
  return {
    result: mode,
    steps: [step("modes.length", { cars, limit, mode }, "lecture/passenger-modes")],
    disputes: cars === limit ? ["eighty-axles"] : [],
  };
}

/** The mode of West European, graduated-release brakes in a passenger train. */
export function graduatedMode({ speed }: TrainOf<"passenger">): Explained<"passenger" | "fast"> {
  const limit = normValue("mode.high-speed-over");
  const mode = speed > limit ? "fast" : "passenger";
  return {
    result: mode,
    steps: [step("modes.graduated", { speed, limit, mode }, "lecture/passenger-modes")],
    disputes: [],
  };
}
