import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { VehicleOutline } from "@/components/task/vehicle";
import type { VehicleShape } from "@/lib/tasks/exercises/worksheet";
import type { Form } from "../_parts/use-calculator";
import { groupField, groupsOf, isWagon } from "./consist";

/** A longer train would fill the screen, and is only counted. */
const MOST_DRAWN = 130;

/** The consist as it stands, with a cross on each car whose brake is cut out. */
export function TrainStrip({ form: { typed, values }, isPassenger }: { form: Form; isPassenger: boolean }): ReactNode {
  const t = useTranslations("calculators.consist");
  const vehicles = groupsOf(typed).flatMap(({ kind }, at) => {
    const shape: VehicleShape = isWagon(kind) || (kind === "other" && !isPassenger) ? "wagon" : "car";
    const brakeOff = values[groupField(at, "brakeOff")] === true;
    return Array.from({ length: Number(values[groupField(at, "count")]) }, () => ({ shape, brakeOff }));
  });
  return (
    <figure>
      {vehicles.length <= MOST_DRAWN && (
        <div aria-hidden className="mb-1 flex flex-wrap gap-y-1">
          {vehicles.map(({ shape, brakeOff }, at) => (
            <svg
              key={at}
              viewBox="0 0 48 24"
              className={`border-b border-edge ${vehicles.length > 30 ? "w-6" : "w-9"}`}
            >
              <VehicleOutline shape={shape} />
              {brakeOff && <path d="m15 3 18 18m0-18L15 21" strokeWidth="4" className="stroke-stop" />}
            </svg>
          ))}
        </div>
      )}
      <figcaption className="text-sm text-muted">
        {t("strip", { count: vehicles.length, off: vehicles.filter(({ brakeOff }) => brakeOff).length })}
      </figcaption>
    </figure>
  );
}
