export type Point = readonly [x: number, y: number];

/** Engines differ in the last digits of a sine, and markup must be the same wherever it is rendered. */
const rounded = (value: number): number => Math.round(value * 100) / 100;

/** Degrees run clockwise from straight up, as on a dial. */
export function polar([x, y]: Point, radius: number, degrees: number): Point {
  const angle = (degrees * Math.PI) / 180;
  return [rounded(x + radius * Math.sin(angle)), rounded(y - radius * Math.cos(angle))];
}

/** Path data for a clockwise arc. */
export function arc(centre: Point, radius: number, from: number, to: number): string {
  const large = to - from > 180 ? 1 : 0;
  return `M${polar(centre, radius, from).join(" ")}A${radius} ${radius} 0 ${large} 1 ${polar(centre, radius, to).join(" ")}`;
}

/** Path data for a mark along a radius. */
export function spoke(centre: Point, inner: number, outer: number, degrees: number): string {
  return `M${polar(centre, inner, degrees).join(" ")}L${polar(centre, outer, degrees).join(" ")}`;
}

export function bearing([fromX, fromY]: Point, [toX, toY]: Point): number {
  return (Math.atan2(toX - fromX, fromY - toY) * 180) / Math.PI;
}

export function scale(from: number, to: number, start: number, end: number): (value: number) => number {
  return (value) => rounded(start + ((value - from) / (to - from)) * (end - start));
}

/** Whole numbers, both ends included. */
export function range(from: number, to: number): number[] {
  return Array.from({ length: to - from + 1 }, (_, at) => from + at);
}
