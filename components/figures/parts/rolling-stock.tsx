import type { ReactElement } from "react";
import { Drawing } from "./drawing";
import type { Point } from "./geometry";

export function Wheel({ at: [x, y], radius }: { at: Point; radius: number }): ReactElement {
  return (
    <g transform={`translate(${x} ${y})`}>
      <circle r={radius} className="fill-shade" />
      <circle r={radius * 0.8} strokeWidth={1} className="fill-sheet stroke-edge" />
      <circle r={radius * 0.24} className="fill-shade" />
      <circle r={radius * 0.08} stroke="none" className="fill-ink" />
    </g>
  );
}

/** `y` is the running surface. */
export function Rail({ from, to, y }: { from: number; to: number; y: number }): ReactElement {
  return (
    <g>
      <rect x={from} y={y} width={to - from} height={7} stroke="none" className="fill-rule" />
      <path d={`M${from} ${y}H${to}`} strokeLinecap="butt" />
    </g>
  );
}

/** The length of one vehicle in a strip, coupling included. */
export const PITCH = 32;

const BODIES = {
  braked: "fill-accent stroke-accent",
  released: "fill-sheet",
  "cut-out": "fill-sheet",
} as const;

export type BrakeState = keyof typeof BODIES;

function Axles(): ReactElement {
  return (
    <g stroke="none" className="fill-ink">
      {[6.5, 11.5, 22.5, 27.5].map((x) => (
        <circle key={x} cx={x} cy={-2.3} r={2.3} />
      ))}
    </g>
  );
}

function Car({ state }: { state: BrakeState }): ReactElement {
  return (
    <g strokeWidth={1.25}>
      <rect x={3} y={-22} width={28} height={16} rx={2} className={BODIES[state]} />
      {state === "cut-out" && <path d="M13 -18l8 8m0 -8l-8 8" strokeWidth={1.75} />}
      <Axles />
    </g>
  );
}

/** Runs to the left. `at` is where its nose stands on the rail. */
export function Locomotive({ at }: { at: Point }): ReactElement {
  return (
    <g transform={`translate(${at.join(" ")})`} strokeWidth={1.25}>
      <path d="M1 -6V-15L6 -23H31V-6Z" className="fill-shade" />
      <path d="M5.5 -15l3 -4.5H12V-15Z" stroke="none" className="fill-ink" />
      <path d="M22 -23l4 -3l-5 -3m-3 0h6M17 -18h10M17 -15h10" strokeWidth={1} />
      <Axles />
    </g>
  );
}

/** A locomotive and its cars, from the left edge, on a rail at `y`. */
export function Train({ y, cars }: { y: number; cars: readonly BrakeState[] }): ReactElement {
  return (
    <g transform={`translate(3 ${y})`}>
      <path d={`M-2 0.5H${(cars.length + 1) * PITCH + 2}`} strokeWidth={1} className="stroke-edge" />
      <Locomotive at={[0, 0]} />
      {cars.map((state, at) => (
        <g key={at} transform={`translate(${(at + 1) * PITCH} 0)`}>
          <path d="M-1 -9h4" strokeLinecap="butt" />
          <Car state={state} />
        </g>
      ))}
    </g>
  );
}

export function CarSwatch({ state }: { state: BrakeState }): ReactElement {
  return (
    <Drawing width={PITCH + 1} height={24}>
      <g transform="translate(0 23)">
        <Car state={state} />
      </g>
    </Drawing>
  );
}
