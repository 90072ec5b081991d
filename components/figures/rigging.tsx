import { useTranslations } from "next-intl";
import type { ReactElement } from "react";
import { Arrow, Callout, Drawing, Label } from "./parts/drawing";
import { range } from "./parts/geometry";
import { Columns, Legend, numbered, Panel } from "./parts/layout";
import { useAmounts } from "./parts/norms";
import { Rail, Wheel } from "./parts/rolling-stock";

function Lever({
  x,
  pins: [top, middle, bottom],
}: {
  x: number;
  pins: readonly [number, number, number];
}): ReactElement {
  const outline = `M-5 ${top}a5 5 0 0 1 10 0L8 ${middle}L5 ${bottom}a5 5 0 0 1 -10 0L-8 ${middle}Z`;
  return (
    <g transform={`translate(${x} 0)`}>
      <path d={outline} className="fill-accent-soft" />
      {[top, middle, bottom].map((y) => (
        <circle key={y} cy={y} r={2.25} stroke="none" className="fill-ink" />
      ))}
    </g>
  );
}

const thread = (x: number, y: number, turns: number, half: number): string =>
  range(0, turns - 1)
    .map((turn) => `M${x + turn * 4} ${y + half}l3 ${-2 * half}`)
    .join("");

function UnderBody(): ReactElement {
  const t = useTranslations("figures");
  return (
    <Drawing height={192} label={t("rigging.body.label")}>
      <path d="M16 54H128M128 98H240M4 144H128M240 144H292" strokeWidth={2.5} />
      <path d={thread(30, 54, 8, 5)} strokeWidth={1} />
      <ellipse cx={16} cy={54} rx={7} ry={20} strokeWidth={2.5} className="fill-sheet" />
      <path d="M16 34v40M9 54h14" />
      <path d="M222 44l18 6v8l-18 6Z" className="fill-shade" />
      <path d="M222 35H172l-12 11v16l12 11h50Z" className="fill-shade" />
      <path d="M128 54H204M204 36V72" strokeWidth={4} strokeLinecap="butt" />
      <rect x={36} y={139} width={30} height={10} className="fill-shade" />
      <rect x={62} y={135} width={42} height={18} rx={5} className="fill-shade" />
      <Lever x={128} pins={[54, 98, 144]} />
      <Lever x={240} pins={[54, 98, 144]} />
      <Arrow from={[158, 34]} to={[130, 34]} />
      <Arrow from={[6, 163]} to={[40, 163]} />
      <Arrow from={[290, 163]} to={[256, 163]} />
      <Label at={[4, 180]} anchor="start" className="fill-muted">
        {t("rigging.body.bogie")}
      </Label>
      <Label at={[292, 180]} anchor="end" className="fill-muted">
        {t("rigging.body.bogie")}
      </Label>
      <Callout at={[190, 14]} to={[190, 35]}>
        1
      </Callout>
      <Callout at={[184, 150]} to={[134, 126]}>
        2
      </Callout>
      <path d="M195 145L234 126" strokeWidth={1} className="stroke-muted" />
      <Callout at={[184, 119]} to={[184, 98]}>
        3
      </Callout>
      <Callout at={[82, 110]} to={[82, 135]}>
        4
      </Callout>
      <Callout at={[274, 116]} to={[274, 144]}>
        5
      </Callout>
      <Callout at={[54, 18]} to={[22, 42]}>
        6
      </Callout>
    </Drawing>
  );
}

function OnBogie(): ReactElement {
  const t = useTranslations("figures");
  return (
    <Drawing height={192} label={t("rigging.bogie.label")}>
      <Rail from={4} to={292} y={176} />
      <Wheel at={[148, 118]} radius={58} />
      <path d="M54 34H292M54 160H242" strokeWidth={2.5} />
      <path d="M242 64l-9 -14h18ZM228 50h28m-24 0l4 -5m3 5l4 -5m3 5l4 -5" className="fill-shade" />
      {[1, -1].map((side) => (
        <g key={side} transform={`translate(148 118) scale(${side} 1)`}>
          <path d="M68 0H94" strokeWidth={4} />
          <path d="M53 -26A59 59 0 0 1 53 26l9 4A69 69 0 0 0 62 -30Z" className="fill-accent stroke-accent" />
          <rect x={69} y={-8} width={12} height={16} rx={2} className="fill-shade" />
        </g>
      ))}
      <Lever x={54} pins={[34, 118, 160]} />
      <Lever x={242} pins={[64, 118, 160]} />
      <Arrow from={[252, 22]} to={[288, 22]} />
      <Arrow from={[12, 118]} to={[40, 118]} />
      <Arrow from={[284, 118]} to={[256, 118]} />
      <Callout at={[148, 14]} to={[168, 34]}>
        5
      </Callout>
      <Callout at={[20, 70]} to={[48, 70]}>
        7
      </Callout>
      <Callout at={[80, 62]} to={[72, 110]}>
        8
      </Callout>
      <Callout at={[212, 60]} to={[208, 92]}>
        9
      </Callout>
      <Callout at={[148, 88]}>10</Callout>
    </Drawing>
  );
}

function Adjuster(): ReactElement {
  const t = useTranslations("figures");
  return (
    <Drawing height={138} label={t("rigging.adjuster.label")}>
      <rect x={2} y={63} width={292} height={10} className="fill-sheet" />
      <path d={thread(58, 68, 11, 5)} strokeWidth={1} className="stroke-edge" />
      <rect x={2} y={60} width={20} height={16} className="fill-shade" />
      <path d={thread(23, 68, 3, 5)} strokeWidth={1} />
      <rect x={112} y={59} width={52} height={18} className="fill-shade" />
      <rect x={102} y={56} width={12} height={24} rx={2} className="fill-shade" />
      <path d="M160 56l8 -7h62v38h-62l-8 -7Z" className="fill-shade" />
      <path d="M268 48h8v54h18v7h-26Z" className="fill-accent-soft" />
      <path d="M35 60V26M102 53V26M230 46V26M268 45V26" strokeWidth={1} className="stroke-accent" />
      <Arrow from={[35, 32]} to={[102, 32]} both weight={1.25} />
      <Arrow from={[230, 32]} to={[268, 32]} both weight={1.25} />
      <Label at={[68, 16]} className="fill-accent text-lg font-semibold">
        «а»
      </Label>
      <Label at={[249, 14]} className="fill-accent text-lg font-semibold">
        «А»
      </Label>
      <Callout at={[66, 120]} to={[66, 73]}>
        11
      </Callout>
      <Callout at={[108, 120]} to={[108, 80]}>
        12
      </Callout>
      <Callout at={[198, 120]} to={[198, 87]}>
        13
      </Callout>
      <Callout at={[244, 120]} to={[268, 96]}>
        14
      </Callout>
    </Drawing>
  );
}

const BODY_PARTS = ["cylinder", "horizontalLevers", "tie", "adjuster", "rod", "handBrake"] as const;
const BOGIE_PARTS = ["verticalLever", "beam", "block", "wheel"] as const;
const ADJUSTER_PARTS = ["screw", "sleeve", "housing", "stop"] as const;

export function Rigging(): ReactElement {
  const t = useTranslations("figures");
  const write = useAmounts();
  const reserve = { departure: write("rigging.screw.departure"), enRoute: write("rigging.screw.en-route") };
  const parts = numbered([...BODY_PARTS, ...BOGIE_PARTS, ...ADJUSTER_PARTS].map((part) => t(`rigging.parts.${part}`)));
  return (
    <div className="flex flex-col gap-6">
      <Columns>
        <Panel title={t("rigging.body.title")}>
          <UnderBody />
          <Legend entries={parts.slice(0, BODY_PARTS.length)} />
        </Panel>
        <Panel title={t("rigging.bogie.title")}>
          <OnBogie />
          <Legend entries={parts.slice(BODY_PARTS.length, -ADJUSTER_PARTS.length)} />
        </Panel>
      </Columns>
      <Panel title={t("rigging.adjuster.title")}>
        <Columns>
          <Adjuster />
          <Legend entries={parts.slice(-ADJUSTER_PARTS.length)} />
        </Columns>
        <Columns>
          {(["reserve", "gap"] as const).map((size) => (
            <div key={size} className="text-sm leading-snug">
              <div className="font-semibold text-accent">{t(`rigging.adjuster.${size}.name`)}</div>
              {t(`rigging.adjuster.${size}.note`, reserve)}
            </div>
          ))}
        </Columns>
      </Panel>
    </div>
  );
}
