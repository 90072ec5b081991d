import { useTranslations } from "next-intl";
import type { ReactElement } from "react";
import { Arrow, Drawing, Label } from "./parts/drawing";
import { Columns, Note, Panel } from "./parts/layout";
import { Rail } from "./parts/rolling-stock";

export function WheelFlat(): ReactElement {
  const t = useTranslations("figures");
  return (
    <Columns>
      <Panel title={t("wheel-flat.whole.title")}>
        <Drawing height={170} label={t("wheel-flat.whole.label")}>
          <Rail from={4} to={292} y={146} />
          <path d="M120 146A72 72 0 1 1 176 146Z" className="fill-shade" />
          <circle cx={148} cy={79.7} r={56} strokeWidth={1} className="fill-sheet stroke-edge" />
          <circle cx={148} cy={79.7} r={17} className="fill-shade" />
          <circle cx={148} cy={79.7} r={6} stroke="none" className="fill-ink" />
          <path d="M120 146h56" strokeWidth={4} className="stroke-accent" />
          <rect
            x={104}
            y={126}
            width={88}
            height={38}
            rx={8}
            strokeWidth={1}
            strokeDasharray="3 4"
            className="stroke-accent"
          />
          <path d="M192 134l32 -12h62" strokeWidth={1} className="stroke-accent" />
          <Label at={[255, 111]} className="fill-accent font-semibold">
            {t("wheel-flat.flat")}
          </Label>
        </Drawing>
        <Note>{t("wheel-flat.whole.note")}</Note>
      </Panel>
      <Panel title={t("wheel-flat.close.title")}>
        <Drawing height={170} label={t("wheel-flat.close.label")}>
          <path
            d="M6.7 20A118 118 0 0 0 38 78H206A118 118 0 0 0 237.3 20H186A69 69 0 0 1 58 20Z"
            stroke="none"
            className="fill-shade"
          />
          <path d="M186 20A69 69 0 0 1 58 20" strokeWidth={1} className="stroke-edge" />
          <path d="M6.7 20A118 118 0 0 0 38 78M206 78A118 118 0 0 0 237.3 20" />
          <path d="M38 78A118 118 0 0 0 206 78" strokeDasharray="4 5" className="stroke-muted" />
          <path d="M38 78H206" strokeWidth={4} className="stroke-accent" />
          <path d="M38 84V146M206 84V146M212 78h22M128 113H234" strokeWidth={1} className="stroke-edge" />
          <Arrow from={[38, 140]} to={[206, 140]} both weight={1.25} />
          <Arrow from={[227, 78]} to={[227, 113]} both weight={1.25} />
          <Label at={[122, 155]} className="fill-accent font-semibold">
            {t("wheel-flat.length")}
          </Label>
          <Label at={[236, 95]} anchor="start" className="fill-accent font-semibold">
            {t("wheel-flat.depth")}
          </Label>
        </Drawing>
        <Note>{t("wheel-flat.close.note")}</Note>
      </Panel>
    </Columns>
  );
}
