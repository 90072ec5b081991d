import { useTranslations } from "next-intl";
import type { ReactElement } from "react";
import { Callout, Drawing } from "./parts/drawing";
import { arc, polar, scale, spoke, type Point } from "./parts/geometry";
import { Columns, Legend, Note } from "./parts/layout";

const POSITIONS = [
  ["I", "release"],
  ["II", "running"],
  ["III", "lap"],
  ["IV", "fedLap"],
  ["VЭ", "electric"],
  ["V", "service"],
  ["VI", "emergency"],
] as const;

const RUNNING = 1;
const PIVOT: Point = [148, 76];
/** From the left, round the near side, to the right. */
const angleOf = scale(0, POSITIONS.length - 1, 252, 108);

export function DriverValve(): ReactElement {
  const t = useTranslations("figures");
  const entries = POSITIONS.map(([mark, position]) => ({
    mark,
    name: t(`driver-valve.${position}.name`),
    note: t(`driver-valve.${position}.note`),
  }));
  return (
    <Columns>
      <div className="flex flex-col justify-center gap-2 text-center">
        <Drawing height={226} label={t("driver-valve.label")}>
          <rect x={126} y={4} width={44} height={26} rx={4} className="fill-shade" />
          <circle cx={PIVOT[0]} cy={PIVOT[1]} r={56} className="fill-shade" />
          <circle cx={PIVOT[0]} cy={PIVOT[1]} r={38} strokeWidth={1} className="fill-sheet stroke-edge" />
          <path d={arc(PIVOT, 56, 100, 260)} strokeWidth={5} strokeLinecap="butt" />
          {POSITIONS.map(([mark], at) => (
            <g key={mark}>
              <path d={spoke(PIVOT, 46, 64, angleOf(at))} />
              <path
                d={spoke(PIVOT, 70, 116, angleOf(at))}
                strokeWidth={1}
                strokeDasharray="2 4"
                className="stroke-edge"
              />
              <Callout at={polar(PIVOT, 134, angleOf(at))} marked={at === RUNNING} radius={15}>
                {mark}
              </Callout>
            </g>
          ))}
          <g
            transform={`translate(${PIVOT.join(" ")}) rotate(${angleOf(RUNNING)})`}
            className="fill-accent stroke-accent"
          >
            <path d="M-8 0L-4 -72h8L8 0Z" />
            <rect x={-8} y={-112} width={16} height={44} rx={8} />
            <circle r={15} />
            <rect x={-5} y={-5} width={10} height={10} stroke="none" className="fill-sheet" />
          </g>
        </Drawing>
        <Note>{t("driver-valve.shown")}</Note>
      </div>
      <Legend entries={entries} />
    </Columns>
  );
}
