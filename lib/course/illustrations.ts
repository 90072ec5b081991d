/** The drawings that a lesson can show. One with numbered `parts` can also be asked about. */
export const FIGURES = {
  "car-scheme": { parts: 17 },
  rigging: { parts: 0 },
  "passenger-distributor": { parts: 0 },
  "freight-distributor": { parts: 0 },
  "driver-valve": { parts: 0 },
  "hand-signals": { parts: 0 },
  "whistle-signals": { parts: 0 },
  "application-wave": { parts: 0 },
  "speed-force": { parts: 0 },
  "cut-out-wagons": { parts: 0 },
  "wheel-flat": { parts: 0 },
  "skid-on-slope": { parts: 0 },
  "charging-pressure": { parts: 0 },
  "electric-braking": { parts: 0 },
  "certificate-form": { parts: 0 },
} as const;

export type FigureId = keyof typeof FIGURES;
export const FIGURE_IDS = Object.keys(FIGURES) as FigureId[];

/** The calculations that a lesson can show with inputs for the reader to change. */
export const LIVE_RULES = ["certificate", "speed", "skids"] as const;
export type LiveRule = (typeof LIVE_RULES)[number];
