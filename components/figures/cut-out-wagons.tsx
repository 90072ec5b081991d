import { Check, X } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactElement } from "react";
import { Drawing } from "./parts/drawing";
import { range } from "./parts/geometry";
import { Columns, Legend, Note, Panel } from "./parts/layout";
import { normValue } from "@/lib/rules/quantities/lookup";
import { useAmounts } from "./parts/norms";
import { CarSwatch, PITCH, Train } from "./parts/rolling-stock";

const WAGONS = 8;

interface Placing {
  id: "group" | "beforeTail" | "longGroup" | "longBeforeTail" | "inTail";
  /** The first and last wagons with their brakes cut out, counted from the locomotive. */
  first: number;
  last: number;
}

function placings(): Record<"allowed" | "forbidden", Placing[]> {
  const wagonsIn = (id: string): number => Math.floor(normValue(id) / normValue("car.axles"));
  const group = wagonsIn("cut-out.group-axles");
  const nearTail = wagonsIn("cut-out.tail-axles");
  const beforeTail = WAGONS - normValue("tail.braked-cars");
  return {
    allowed: [
      { id: "group", first: 2, last: 1 + group },
      { id: "beforeTail", first: beforeTail - nearTail + 1, last: beforeTail },
    ],
    forbidden: [
      { id: "longGroup", first: 2, last: 2 + group },
      { id: "longBeforeTail", first: beforeTail - nearTail, last: beforeTail },
      { id: "inTail", first: WAGONS, last: WAGONS },
    ],
  };
}

const VERDICTS = [
  { verdict: "allowed", Icon: Check, text: "text-go", bracket: "stroke-go" },
  { verdict: "forbidden", Icon: X, text: "text-stop", bracket: "stroke-stop" },
] as const;

export function CutOutWagons(): ReactElement {
  const t = useTranslations("figures");
  const write = useAmounts();
  const limits = {
    group: write("cut-out.group-axles"),
    nearTail: write("cut-out.tail-axles"),
    tail: write("tail.braked-cars"),
  };
  return (
    <Columns>
      {VERDICTS.map(({ verdict, Icon, text, bracket }) => (
        <Panel
          key={verdict}
          title={
            <span className={`flex items-center gap-1.5 ${text}`}>
              <Icon aria-hidden className="size-5" />
              {t(`cut-out-wagons.${verdict}`)}
            </span>
          }
        >
          {placings()[verdict].map(({ id, first, last }) => {
            const count = last - first + 1;
            const axles = write({ value: count * normValue("car.axles"), unit: "count" });
            const cars = range(1, WAGONS).map((wagon) => (wagon >= first && wagon <= last ? "cut-out" : "braked"));
            return (
              <div key={id}>
                <Drawing height={46}>
                  <Train y={31} cars={cars} />
                  <path d={`M${first * PITCH + 6} 36v5h${count * PITCH - 4}v-5`} strokeWidth={2} className={bracket} />
                </Drawing>
                <Note>{t(`cut-out-wagons.${id}`, { ...limits, axles })}</Note>
              </div>
            );
          })}
        </Panel>
      ))}
      <Legend
        entries={[
          { mark: <CarSwatch state="braked" />, name: t("cut-out-wagons.working") },
          { mark: <CarSwatch state="cut-out" />, name: t("cut-out-wagons.cutOut") },
        ]}
      />
    </Columns>
  );
}
