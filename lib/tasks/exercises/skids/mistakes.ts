import { baseNorms } from "@/lib/rules/base";
import { exact, perHundredTonnes } from "@/lib/rules/exact";
import { skidsToHold, type SkidsResult } from "@/lib/rules/skids";
import type { Answer } from "../../task";
import type { Misconception } from "../exercise";
import type { SkidsVariant } from "./draw";

const { holding } = baseNorms;
const lesson = "holding-a-train";
const worked = (train: SkidsVariant): SkidsResult => skidsToHold(train).result;
const bySkidsAlone = ({ skidRate, skids }: SkidsResult): Answer => ({
  skidRate: String(skidRate),
  skids: String(skids),
});

export const skidsMistakes: Record<string, Misconception<SkidsVariant>> = {
  "other-row": {
    lesson,
    answer(train) {
      const threshold = holding.heavyAxleLoad.value;
      return bySkidsAlone(worked({ ...train, axleLoad: train.axleLoad >= threshold ? threshold - 1 : threshold }));
    },
  },
  "gentler-column": {
    lesson,
    answer(train) {
      const gradient = holding.columns.findLast((column) => column.gradient <= train.gradient)?.gradient;
      return gradient === undefined ? undefined : bySkidsAlone(worked({ ...train, gradient }));
    },
  },
  "rounded-down": {
    lesson,
    answer(train) {
      const { skidRate } = worked(train);
      const skids = Math.floor(perHundredTonnes(exact(train.weight), skidRate).unrounded);
      return { skidRate: String(skidRate), skids: String(skids) };
    },
  },
  "base-exchange": {
    lesson,
    answer(train) {
      const { handBrakeAxles, extraSkids } = worked({ ...train, overlay: undefined });
      return train.overlay ? { neededAxles: String(handBrakeAxles), extraSkids: String(extraSkids) } : undefined;
    },
  },
};
