export const DRILL_IDS = [
  "short-test",
  "passenger-test",
  "freight-test",
  "emergency-stop",
  "sparks",
  "stray-feed",
  "tail-brakes",
  "electric-failure",
] as const;
export type DrillId = (typeof DRILL_IDS)[number];

export function isDrillId(text: string): text is DrillId {
  return (DRILL_IDS as readonly string[]).includes(text);
}
