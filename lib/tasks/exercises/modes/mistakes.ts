import { wagonLoadMode, type WagonGroup } from "@/lib/rules/modes";
import type { Answer } from "../../task";
import type { Misconception } from "../exercise";
import { keyOf } from "./settings";
import { groupField, groupsOf, type ModesVariant } from "./variant";

function wagonModes({ train }: ModesVariant, misread: (group: WagonGroup, at: number) => WagonGroup): Answer {
  return Object.fromEntries(
    groupsOf(train).map((group, at) => [groupField(at), wagonLoadMode(misread(group, at)).result]),
  );
}

function only(field: string, variant: ModesVariant): Answer | undefined {
  const entry = keyOf(variant)[field];
  return entry ? { [field]: entry } : undefined;
}

export const modesMistakes: Record<string, Misconception<ModesVariant>> = {
  "tare-counted": {
    lesson: "wagon-modes",
    answer: (variant) =>
      wagonModes(variant, (group, at) => ({ ...group, cargo: group.cargo + (variant.tares?.[at] ?? 0) })),
  },
  "cast-iron-scale": {
    lesson: "wagon-modes",
    answer: (variant) => wagonModes(variant, (group) => ({ ...group, blocks: "cast-iron" })),
  },
  "locomotive-by-load": {
    lesson: "locomotive-modes",
    answer(variant) {
      const heavy = groupsOf(variant.train).some((group) => wagonLoadMode(group).result !== "empty");
      return heavy && keyOf(variant).locomotiveLoad === "empty" ? { locomotiveLoad: "loaded" } : undefined;
    },
  },
  "base-few-wagons": {
    lesson: "locomotive-modes",
    answer: (variant) => variant.overlay && only("locomotiveLoad", { ...variant, overlay: undefined }),
  },
  "usual-pressure": {
    lesson: "passenger-train-brakes",
    answer({ train, ...rest }) {
      if (train.type !== "passenger") return undefined;
      return only("pressure", { ...rest, train: { ...train, graduated: false } });
    },
  },
};
