export const MOMENT = { dateStyle: "medium", timeStyle: "short" } as const;
