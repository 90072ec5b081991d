import type { Norms } from "../base";

/** Sverdlovsk Railway order СВЕРД-204 of 4 June 2015. */
export const sverdlovsk2015 = {
  openLineLeave: { force: { passenger: 40, freight: 20 }, speed: 40, source: "order/app-1:6" },
  skidExchange: { by: "train", axles: { loaded: 3, empty: 2, passenger: 5 }, source: "order/app-1:24" },
  fewWagonsMode: { value: "medium", source: "order/app-1:9" },
} as const satisfies Partial<Norms>;
