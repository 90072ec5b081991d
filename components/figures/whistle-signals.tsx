import { useTranslations } from "next-intl";
import type { ReactElement } from "react";
import { Drawing } from "./parts/drawing";
import { arc, range } from "./parts/geometry";
import { Columns, Note, Panel } from "./parts/layout";

const SIGNALS = [
  ["brake", 1],
  ["release", 2],
] as const;

export function WhistleSignals(): ReactElement {
  const t = useTranslations("figures");
  return (
    <Columns>
      {SIGNALS.map(([signal, blasts]) => (
        <Panel key={signal} title={t(`signals.${signal}`)}>
          <Drawing height={64}>
            <path d="M22 40v16M12 56h20" strokeWidth={3} />
            <path d="M26 26C56 26 70 22 82 10V50C70 38 56 34 26 34Z" className="fill-shade" />
            <rect x={12} y={19} width={18} height={22} rx={4} className="fill-shade" />
            <path d={[22, 32, 42].map((radius) => arc([72, 30], radius, 60, 120)).join("")} className="stroke-accent" />
            <path d="M136 30H288" strokeWidth={1} strokeDasharray="2 4" className="stroke-edge" />
            {range(1, blasts).map((blast) => (
              <circle key={blast} cx={126 + blast * 42} cy={30} r={13} stroke="none" className="fill-accent" />
            ))}
          </Drawing>
          <Note>{t(`whistle-signals.${signal}`)}</Note>
        </Panel>
      ))}
    </Columns>
  );
}
