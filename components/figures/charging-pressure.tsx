import { useLocale, useTranslations } from "next-intl";
import type { ReactElement } from "react";
import { formatNumber, UNIT_SYMBOLS } from "@/lib/language/amounts";
import { Drawing, Label } from "./parts/drawing";
import { arc, polar, range, scale, spoke, type Point } from "./parts/geometry";
import { Columns, Legend } from "./parts/layout";
import { normRange } from "@/lib/rules/quantities/lookup";
import { useAmounts } from "./parts/norms";

/** Lowest first. Bands that touch or overlap run at different radii. */
const BANDS = [
  { train: "diesel-train", radius: 92 },
  { train: "emu-consist", radius: 68 },
  { train: "with-emu-cars", radius: 38 },
  { train: "empty-freight", radius: 92 },
  { train: "passenger", radius: 68 },
  { train: "loaded-mode", radius: 92 },
] as const;

const CENTRE: Point = [148, 148];
const SCALE_RADIUS = 104;

function sector(radius: number, from: number, to: number): string {
  const inner = radius - 12;
  const back = `L${polar(CENTRE, inner, to).join(" ")}A${inner} ${inner} 0 0 0 ${polar(CENTRE, inner, from).join(" ")}Z`;
  return arc(CENTRE, radius + 12, from, to) + back;
}

export function ChargingPressure(): ReactElement {
  const t = useTranslations("figures");
  const locale = useLocale();
  const write = useAmounts();
  const ends = BANDS.flatMap(({ train }) => normRange(`charging.${train}`));
  // Counted in whole tenths, so that stepping along the scale gathers no rounding error.
  const least = Math.floor(Math.round(Math.min(...ends) * 10) / 2) * 2;
  const most = Math.ceil(Math.round(Math.max(...ends) * 10) / 2) * 2;
  const angleOf = scale(least / 10, most / 10, -126, 126);
  const bands = BANDS.map((band) => {
    const [from, to] = normRange(`charging.${band.train}`);
    return { ...band, start: angleOf(from), end: angleOf(to) };
  });
  const [needleFrom, needleTo] = normRange("charging.passenger");
  return (
    <Columns>
      <div className="self-center">
        <Drawing height={296} label={t("charging-pressure.label")}>
          <circle cx={CENTRE[0]} cy={CENTRE[1]} r={146} className="fill-shade" />
          <circle cx={CENTRE[0]} cy={CENTRE[1]} r={141} strokeWidth={1} className="fill-sheet stroke-edge" />
          {/* Drawn first, so that a line to the scale passes behind another band's number. */}
          <path
            d={bands
              .flatMap(({ radius, start, end }) =>
                [start, end].map((angle) => spoke(CENTRE, radius, SCALE_RADIUS, angle)),
              )
              .join("")}
            strokeWidth={1}
            className="stroke-accent"
          />
          {bands.map(({ train, radius, start, end }, at) => {
            const [x, y] = polar(CENTRE, radius, (start + end) / 2);
            return (
              <g key={train} strokeWidth={1.25} className="fill-accent-soft stroke-accent">
                {start < end ? (
                  <path d={sector(radius, start, end)} />
                ) : (
                  <>
                    <path d={spoke(CENTRE, radius, SCALE_RADIUS, start)} strokeWidth={2} />
                    <circle cx={x} cy={y} r={11} />
                  </>
                )}
                <Label at={[x, y]} className="fill-ink font-semibold">
                  {at + 1}
                </Label>
              </g>
            );
          })}
          <path d={arc(CENTRE, SCALE_RADIUS, angleOf(least / 10), angleOf(most / 10))} />
          {range(least, most).map((tenths) => (
            <g key={tenths}>
              <path d={spoke(CENTRE, SCALE_RADIUS, SCALE_RADIUS + 6, angleOf(tenths / 10))} />
              <Label at={polar(CENTRE, 125, angleOf(tenths / 10))}>{formatNumber(tenths / 10, locale, 1)}</Label>
            </g>
          ))}
          <g
            transform={`translate(${CENTRE.join(" ")}) rotate(${angleOf((needleFrom + needleTo) / 2)})`}
            className="fill-ink"
          >
            <path d="M-3 18L0 -53L3 18Z" />
            <circle r={6} />
          </g>
          <Label at={[148, 238]} className="fill-muted">
            {UNIT_SYMBOLS.kgf[locale]}
          </Label>
        </Drawing>
      </div>
      <Legend
        entries={BANDS.map(({ train }, at) => ({
          mark: at + 1,
          name: write(`charging.${train}`),
          note: t(`charging-pressure.trains.${train}`, { gradient: write("gradient.mountain") }),
        }))}
      />
    </Columns>
  );
}
