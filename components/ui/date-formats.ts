export const MOMENT = { dateStyle: "medium", timeStyle: "short" } as const;
export const DAY = { dateStyle: "medium" } as const;
