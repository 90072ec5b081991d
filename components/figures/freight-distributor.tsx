import { useTranslations } from "next-intl";
import type { ReactElement } from "react";
import { Columns, Panel } from "./parts/layout";
import { ModeSwitch } from "./parts/mode-switch";
import { useAmounts } from "./parts/norms";

const LOAD_POSITIONS = [
  ["empty", -42],
  ["medium", 0],
  ["loaded", 42],
] as const;

const PROFILE_POSITIONS = [
  ["level", -42],
  ["mountain", 42],
] as const;

export function FreightDistributor(): ReactElement {
  const t = useTranslations("figures");
  const write = useAmounts();
  const limits = {
    ironMedium: write("mode.cast-iron-medium-from"),
    ironLoaded: write("mode.cast-iron-loaded-over"),
    compositeMedium: write("mode.composite-medium-over"),
    gradient: write("gradient.mountain"),
  };
  const byLoad = LOAD_POSITIONS.map(([mode, angle]) => ({
    angle,
    letter: t(`freight-distributor.${mode}.letter`),
    name: t(`freight-distributor.${mode}.name`),
    notes: [t(`freight-distributor.${mode}.castIron`, limits), t(`freight-distributor.${mode}.composite`, limits)],
  }));
  const byProfile = PROFILE_POSITIONS.map(([mode, angle]) => ({
    angle,
    letter: t(`freight-distributor.${mode}.letter`),
    name: t(`freight-distributor.${mode}.name`),
    notes: [t(`freight-distributor.${mode}.note`, limits)],
  }));
  return (
    <Columns>
      <Panel title={t("freight-distributor.byLoad")}>
        <ModeSwitch modes={byLoad} />
      </Panel>
      <Panel title={t("freight-distributor.byProfile")}>
        <ModeSwitch modes={byProfile} />
      </Panel>
    </Columns>
  );
}
