/** A whole-number reading over time, as the corners of its graph. Between corners it is exactly straight. */
export type Line = [tick: number, value: number][];

export const CHANNELS = ["equalising", "pipe", "cylinder", "main", "pipeLamp", "signal", "metered"] as const;
export type Channel = (typeof CHANNELS)[number];
export type Trace = Record<Channel, Line>;

/** The values of the `signal` channel. */
export const SIGNALS = ["none", "apply", "release"] as const;
export type Signal = (typeof SIGNALS)[number];

/** Adds the next tick's value. */
export function extend(line: Line, tick: number, value: number): void {
  const before = line[line.length - 2];
  const last = line[line.length - 1];
  const straight =
    before && last && (last[1] - before[1]) * (tick - last[0]) === (value - last[1]) * (last[0] - before[0]);
  if (last && (straight || last[0] === tick)) {
    last[0] = tick;
    last[1] = value;
  } else line.push([tick, value]);
}

export function valueAt(line: Line, tick: number): number {
  const next = line.findIndex(([at]) => at >= tick);
  const [from, to] = [line[next - 1], line[next]];
  if (!from || !to) return (to ?? line.at(-1))?.[1] ?? 0;
  return from[1] + ((to[1] - from[1]) * (tick - from[0])) / (to[0] - from[0]);
}

export function between(line: Line, from: number, to: number): Line {
  return [[from, valueAt(line, from)], ...line.filter(([at]) => at > from && at < to), [to, valueAt(line, to)]];
}
