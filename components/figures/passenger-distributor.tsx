import { useTranslations } from "next-intl";
import type { ReactElement } from "react";
import { ModeSwitch } from "./parts/mode-switch";
import { useAmounts } from "./parts/norms";

const POSITIONS = [
  ["long", -42],
  ["short", 0],
  ["acceleratorOff", 42],
] as const;

export function PassengerDistributor(): ReactElement {
  const t = useTranslations("figures");
  const cars = useAmounts()("mode.short-train-cars");
  const modes = POSITIONS.map(([mode, angle]) => ({
    angle,
    letter: t(`passenger-distributor.${mode}.letter`),
    name: t(`passenger-distributor.${mode}.name`),
    notes: [t(`passenger-distributor.${mode}.note`, { cars })],
  }));
  return (
    <div className="mx-auto max-w-md">
      <ModeSwitch modes={modes} />
    </div>
  );
}
