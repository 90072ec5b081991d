import type { ReactNode } from "react";

const SWEEP = 270;
const point = (share: number, radius: number): [x: number, y: number] => {
  const angle = ((90 + (360 - SWEEP) / 2 + share * SWEEP) * Math.PI) / 180;
  return [Number((100 + radius * Math.cos(angle)).toFixed(1)), Number((100 + radius * Math.sin(angle)).toFixed(1))];
};

interface GaugeProps {
  value: number;
  most: number;
  /** The stretch of the scale where the needle should stand. */
  band: readonly [from: number, to: number];
  caption: string;
  className?: string;
}

/** A dial with ten divisions. It only illustrates: the same reading must stand beside it in words. */
export function Gauge({ value, most, band: [from, to], caption, className }: GaugeProps): ReactNode {
  const ticks = Array.from({ length: 51 }, (_, at) => at);
  const longWay = Number(((to - from) / most) * SWEEP > 180);
  return (
    <svg aria-hidden viewBox="0 0 200 200" className={className}>
      <circle cx="100" cy="100" r="97" className="fill-shade stroke-ink" strokeWidth="2" />
      <circle cx="100" cy="100" r="89" className="fill-sheet stroke-edge" />
      <path
        d={`M${point(from / most, 78).join(" ")}A78 78 0 ${longWay} 1 ${point(to / most, 78).join(" ")}`}
        fill="none"
        strokeWidth="14"
        className="stroke-accent/45"
      />
      <path
        d={ticks
          .map((at) => `M${point(at / 50, 85).join(" ")}L${point(at / 50, at % 5 === 0 ? 72 : 79).join(" ")}`)
          .join("")}
        className="stroke-ink"
        strokeWidth="1.2"
      />
      {[0, 2, 4, 6, 8, 10].map((tenth) => {
        const [x, y] = point(tenth / 10, 58);
        return (
          <text key={tenth} x={x} y={y + 5} textAnchor="middle" className="fill-ink text-[14px] font-medium">
            {(most * tenth) / 10}
          </text>
        );
      })}
      <path
        d={`M${point(value / most, -14).join(" ")}L${point(value / most, 74).join(" ")}`}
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
