import { useTranslations } from "next-intl";
import type { ReactElement } from "react";
import { CarSchemeExplorer } from "./car-scheme-explorer";

/** In the order of Class 1's numbers. */
const PARTS = [
  "brakePipe",
  "tee",
  "cutOutCock",
  "branchPipe",
  "distributor",
  "electricDistributor",
  "cylinder",
  "reservoir",
  "releaseValve",
  "emergencyValve",
  "angleCock",
  "hose",
  "conduit",
  "twoWayBox",
  "threeWayBox",
  "branchConduit",
  "cable",
] as const;

export function CarScheme(): ReactElement {
  const t = useTranslations("figures");
  const parts = PARTS.map((part, at) => ({
    number: at + 1,
    name: t(`car-scheme.parts.${part}.name`),
    purpose: t(`car-scheme.parts.${part}.purpose`),
  }));
  return <CarSchemeExplorer parts={parts} label={t("car-scheme.label")} hint={t("car-scheme.hint")} />;
}
