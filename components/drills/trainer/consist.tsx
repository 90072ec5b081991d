import type { ReactNode } from "react";
import { range } from "../../figures/parts/geometry";
import { Locomotive, PITCH } from "../../figures/parts/rolling-stock";

const WIDTH = 320;
const LENGTH = WIDTH - PITCH - 22;
const RAIL = 31;

interface ConsistProps {
  cars: number;
  /** As the inspector last found them. Of the other cars nothing is known. */
  seen?: { braked: number[]; released: number[] };
  blowing: boolean;
  /** How far along the train the inspector is, from 0 at the head to 1 at the tail. */
  inspector: number;
}

/** It only illustrates: the inspector's reports say the same in words. */
export function Consist({ cars, seen, blowing, inspector }: ConsistProps): ReactNode {
  const pitch = LENGTH / cars;
  const gap = Math.min(2.5, pitch / 3);
  const tail = PITCH + 1 + LENGTH;
  function look(car: number): string {
    if (seen?.braked.includes(car)) return "fill-accent stroke-accent";
    return seen?.released.includes(car) ? "fill-sheet stroke-ink" : "fill-rule stroke-edge";
  }
  return (
    <svg
      aria-hidden
      viewBox={`0 0 ${WIDTH} 44`}
      className="w-full fill-none stroke-ink"
      strokeLinejoin="round"
      strokeLinecap="round"
    >
      <path d={`M0 ${RAIL + 0.5}H${WIDTH}`} className="stroke-edge" />
      <Locomotive at={[0, RAIL]} />
      <path d={`M${PITCH - 1} ${RAIL - 8}H${tail + 4}`} />
      {range(1, cars).map((car) => (
        <g key={car} transform={`translate(${(PITCH + 1 + (car - 1) * pitch + gap).toFixed(2)} ${RAIL})`}>
          <rect
            y={-21}
            width={(pitch - gap).toFixed(2)}
            height={15}
            rx={gap / 2}
            strokeWidth={pitch > 8 ? 1 : 0.5}
            className={look(car)}
          />
          {pitch > 8 &&
            [0.25, 0.75].map((share) => (
              <circle
                key={share}
                cx={((pitch - gap) * share).toFixed(2)}
                cy={-2.3}
                r={2}
                stroke="none"
                className="fill-ink"
              />
            ))}
        </g>
      ))}
      <path
        d={blowing ? `M${tail + 4} ${RAIL - 8}h-1v-1` : `M${tail + 4} ${RAIL - 13}v8`}
        strokeWidth={2}
        className="stroke-stop"
      />
      {blowing && (
        <path
          d={`M${tail + 8} ${RAIL - 8}h11m-11 -3l9 -5m-9 11l9 4`}
          strokeWidth={1.5}
          className="stroke-accent motion-safe:animate-pulse"
        />
      )}
      <path
        d={`M${(PITCH + 4 + inspector * (LENGTH - 4)).toFixed(1)} ${RAIL + 3}l5 8h-10Z`}
        stroke="none"
        className="fill-ink"
      />
    </svg>
  );
}
