import type { ReactNode } from "react";
import type { VehicleShape } from "@/lib/tasks/exercises/worksheet";

/** One vehicle in a 48 by 24 box, its wheels on the bottom edge. */
export function VehicleOutline({ shape }: { shape: VehicleShape }): ReactNode {
  return (
    <g className="stroke-ink" strokeWidth="1" strokeLinejoin="round">
      {shape === "electric" && <path d="m26 5 5-2-4-2.5m-3 0h7" fill="none" />}
      {(shape === "electric" || shape === "diesel") && (
        <>
          <path d="M1.5 19v-7L6 5h38l2.5 4v10z" className="fill-accent" />
          <path
            d="m4.5 12 3-4.5H12V12zM18 8.5h4v3h-4zm8 0h4v3h-4zM39 7.5h3.5l2 4.5H39z"
            className="fill-sheet"
            stroke="none"
          />
        </>
      )}
      {shape === "car" && (
        <>
          <path d="M1.5 19V8a3 3 0 0 1 3-3h39a3 3 0 0 1 3 3v11z" className="fill-accent-soft" />
          <path d="M6 10.5h38" strokeWidth="3.5" strokeDasharray="4 2.4" className="stroke-accent" />
        </>
      )}
      {shape === "wagon" && <path d="M1.5 7h45v12h-45zM10.5 7v12m9-12v12m9-12v12m9-12v12" className="fill-shade" />}
      <path d="M0 17.5h1.5m45 0H48" />
      {[7, 13, 35, 41].map((x) => (
        <circle key={x} cx={x} cy="21.5" r="2" className="fill-ink" />
      ))}
    </g>
  );
}

/** The cross over a vehicle whose brake is cut out. */
export function CutOutMark(): ReactNode {
  return <path d="m17 5 14 15m0-15L17 20" className="stroke-stop" strokeWidth="3" strokeLinecap="round" />;
}

interface VehicleStripProps {
  shape: VehicleShape;
  count: number;
  cutOut?: boolean;
}

/** Vehicles standing on a rail. A long row wraps like text. */
export function VehicleStrip({ shape, count, cutOut }: VehicleStripProps): ReactNode {
  const width = count > 16 ? "w-6 sm:w-7" : "w-9 sm:w-12";
  return (
    <div aria-hidden className="flex flex-wrap gap-y-1">
      {Array.from({ length: count }, (_, at) => (
        <svg key={at} viewBox="0 0 48 24" className={`border-b border-edge ${width}`}>
          <VehicleOutline shape={shape} />
          {cutOut && <CutOutMark />}
        </svg>
      ))}
    </div>
  );
}
