/** The tables that are drawn from the rules core. */
export const TABLE_IDS = [
  "III-1",
  "III-2",
  "III-4",
  "car-loads",
  "car-force",
  "wagon-force",
  "locomotives",
  "flat-speeds",
  "flat-lengths",
] as const;

export type TableId = (typeof TABLE_IDS)[number];
