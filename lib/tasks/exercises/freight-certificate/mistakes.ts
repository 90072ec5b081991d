import { asAnswer, axleColumn } from "../certificate/blanks";
import { allCutIn } from "../certificate/slips";
import type { Misconception } from "../exercise";
import { isEmpty, withLocomotiveMistaken, worked, type FreightCertificateVariant, type WagonGroup } from "./train";

const lesson = "certificate-freight";

/** Refrigerated wagons with composite blocks have no loaded mode to be mistaken for. */
const asLoaded = (group: WagonGroup): WagonGroup =>
  group.kind === "freight" && group.blocks === "composite" && group.mode === "medium"
    ? { ...group, mode: "loaded" }
    : group;

export const freightCertificateMistakes: Record<string, Misconception<FreightCertificateVariant>> = {
  locomotive: {
    lesson,
    answer: (train) => (isEmpty(train) ? undefined : asAnswer({ weight: withLocomotiveMistaken(train).weight })),
  },
  "loaded-mode": {
    lesson,
    answer: (train) => axleColumn(worked({ ...train, cars: train.cars.map(asLoaded) }), worked(train)),
  },
  "cut-out-counted": {
    lesson,
    answer: (train) => axleColumn(worked({ ...train, cars: allCutIn(train.cars) }), worked(train)),
  },
  "loaded-norm": {
    lesson,
    answer: (train) => asAnswer({ norm: worked({ ...train, category: "freight-loaded" }).norm }),
  },
  "level-hand-brakes": {
    lesson,
    answer: (train) =>
      asAnswer({ requiredHandBrakeAxles: worked({ ...train, gradient: 0 }).requiredHandBrakeAxles ?? 0 }),
  },
};
