import type { ReactNode } from "react";
import { arc, polar, range, spoke, type Point } from "../figures/parts/geometry";

const CENTRE: Point = [100, 100];
const SWEEP = 270;
const degrees = (share: number): number => (share - 0.5) * SWEEP;

interface GaugeProps {
  value: number;
  most: number;
  /** The stretch of the scale where the needle should stand. */
  band?: readonly [from: number, to: number];
  caption: string;
  className?: string;
}

/** A dial with ten divisions. It only illustrates: the same reading must stand beside it in words. */
export function Gauge({ value, most, band, caption, className }: GaugeProps): ReactNode {
  return (
    <svg aria-hidden viewBox="0 0 200 200" className={className}>
      <circle cx="100" cy="100" r="97" className="fill-shade stroke-ink" strokeWidth="2" />
      <circle cx="100" cy="100" r="89" className="fill-sheet stroke-edge" />
      {band && (
        <path
          d={arc(CENTRE, 78, degrees(band[0] / most), degrees(band[1] / most))}
          fill="none"
          strokeWidth="14"
          className="stroke-accent/45"
        />
      )}
      <path
        d={range(0, 50)
          .map((at) => spoke(CENTRE, at % 5 === 0 ? 72 : 79, 85, degrees(at / 50)))
          .join("")}
        className="stroke-ink"
        strokeWidth="1.2"
      />
      {[0, 2, 4, 6, 8, 10].map((tenth) => {
        const [x, y] = polar(CENTRE, 58, degrees(tenth / 10));
        return (
          <text key={tenth} x={x} y={y + 5} textAnchor="middle" className="fill-ink text-[14px] font-medium">
            {(most * tenth) / 10}
          </text>
        );
      })}
      <path
        d={spoke(CENTRE, -14, 74, degrees(value / most))}
        strokeWidth="3.5"
        strokeLinecap="round"
        className="stroke-accent"
      />
      <circle cx="100" cy="100" r="7" className="fill-ink" />
      <text x="100" y="168" textAnchor="middle" className="fill-muted text-[13px]">
        {caption}
      </text>
    </svg>
  );
}
