export interface Spread {
  p50: number;
  p95: number;
  max: number;
}

/** By nearest rank, so each figure is one that was observed. */
export function spreadOf(values: number[]): Spread {
  const sorted = values.toSorted((one, other) => one - other);
  const at = (percent: number): number => sorted[Math.ceil((percent * sorted.length) / 100) - 1] ?? NaN;
  return { p50: at(50), p95: at(95), max: at(100) };
}
