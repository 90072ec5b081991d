import { useTranslations } from "next-intl";
import type { ReactElement } from "react";
import { Arrow, Drawing, Label } from "./parts/drawing";
import { range } from "./parts/geometry";
import { Columns, Legend, Note, Panel } from "./parts/layout";
import { CarSwatch, PITCH, Train } from "./parts/rolling-stock";

const CARS = 8;
const ROW = 74;
const MOMENTS = ["first", "second", "third"] as const;

/** How many cars are braking at each moment. */
const REACH = {
  pneumatic: { first: 2, second: 5, third: CARS },
  electric: { first: CARS, second: CARS, third: CARS },
} as const;

export function ApplicationWave(): ReactElement {
  const t = useTranslations("figures");
  return (
    <Columns>
      {(["pneumatic", "electric"] as const).map((brake) => (
        <Panel key={brake} title={t(`application-wave.${brake}.title`)}>
          <Drawing height={ROW * MOMENTS.length - 6} label={t(`application-wave.${brake}.label`)}>
            {MOMENTS.map((moment, row) => {
              const reach = REACH[brake][moment];
              return (
                <g key={moment} transform={`translate(0 ${row * ROW})`}>
                  <Label at={[2, 9]} anchor="start" className="fill-muted">
                    {t(`application-wave.moments.${moment}`)}
                  </Label>
                  <Train y={50} cars={range(1, CARS).map((car) => (car <= reach ? "braked" : "released"))} />
                  {(brake === "pneumatic" || row === 0) && (
                    <Arrow from={[20, 60]} to={[(reach + 1) * PITCH + 2, 60]} weight={1.5} />
                  )}
                </g>
              );
            })}
          </Drawing>
          <Note>{t(`application-wave.${brake}.note`)}</Note>
        </Panel>
      ))}
      <Legend
        entries={(["braked", "released"] as const).map((state) => ({
          mark: <CarSwatch state={state} />,
          name: t(`application-wave.${state}`),
        }))}
      />
    </Columns>
  );
}
