import type { Mode } from "../base/cars";
import { normsFor, type OverlayId } from "../edition";
import { step, type Explained, type Step } from "../explained";
import { normValue } from "../quantities/lookup";
import type { Source } from "../sources";
import { wagonsIn, type Train, type TrainOf } from "./train";
import { isMountainous, type Profile } from "./wagons";

const SOURCE = "lecture/locomotive-modes";

function setTo<Setting extends string>(
  mode: Setting,
  reason: string,
  values: Step["values"] = {},
  source: Source = SOURCE,
): Explained<Setting> {
  return { result: mode, steps: [step(`modes.locomotive.${reason}`, { ...values, mode }, source)], disputes: [] };
}

/** Empty, medium or loaded mode for a freight-type distributor on the leading locomotive. */
export function locomotiveLoadMode(train: Train, overlay?: OverlayId): Explained<Mode> {
  if (train.type !== "freight") return setTo("loaded", train.type);
  const [wagons, few] = [wagonsIn(train.groups), normValue("mode.locomotive-few-wagons")];
  if (wagons <= few) {
    const { value, source } = normsFor(overlay).fewWagonsMode;
    return setTo(value, "fewWagons", { wagons, few }, source);
  }
  const [{ speed }, limit] = [train, normValue("mode.locomotive-empty-speed")];
  return setTo(speed > limit ? "loaded" : "empty", "bySpeed", { few, speed, limit });
}

/** `ventsChamber`: its automatic brake is released by venting the distributor's working chamber. */
export function locomotiveProfile(
  { gradient }: TrainOf<"freight" | "light">,
  ventsChamber: boolean,
): Explained<Profile> {
  if (ventsChamber) return setTo("mountain", "ventsChamber");
  const values = { gradient, limit: normValue("gradient.mountain") };
  return setTo(isMountainous(gradient) ? "mountain" : "plain", "byGradient", values);
}
