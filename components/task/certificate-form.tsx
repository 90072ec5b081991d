import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { CertificateView } from "@/lib/tasks/exercises/certificate";
import { PaperForm } from "../certificate/paper-form";
import { CarForceTable, CarLoadsTable } from "../tables/car-tables";
import { useWording } from "../ui/use-wording";
import { ExerciseLayout } from "./exercise-layout";
import type { FormProps } from "./form-state";
import { NumberInput } from "./number-field";
import { VehicleStrip } from "./vehicle";

export function CertificateForm(form: FormProps<CertificateView>): ReactNode {
  const t = useTranslations("task.certificate");
  const kinds = useTranslations("tables.carKinds");
  const words = useWording();
  const { locomotive, cars, trainNumber, topSpeed, numberFields } = form.view;
  const printed: Record<string, string> = { locomotive: locomotive.series, train: String(trainNumber) };

  const statement = (
    <>
      <p className="text-lg leading-snug font-medium">{t("statement", { speed: words.amount(topSpeed, "kmh") })}</p>
      <ul aria-label={t("consist")} className="divide-y border-y">
        <li className="space-y-1 py-2">
          <VehicleStrip shape={locomotive.traction} count={1} />
          <p>
            <b className="font-semibold">{locomotive.series}</b>
            {t("locomotive", {
              weight: words.amount(locomotive.weight, "t"),
              axles: locomotive.axles,
              handBrakeAxles: locomotive.handBrakeAxles,
              force: words.amount(locomotive.forcePerAxle, "tf"),
            })}
          </p>
        </li>
        {cars.map(({ kind, count, tare }) => (
          <li key={kind} className="space-y-1 py-2">
            <VehicleStrip shape="car" count={count} />
            <p>
              <b className="font-semibold">{kinds(kind)}</b>
              {t("cars", { count, tare: words.amount(tare, "t") })}
            </p>
          </li>
        ))}
      </ul>
      <p className="text-muted">{t("how")}</p>
    </>
  );
  const reference = (
    <>
      <CarLoadsTable />
      <CarForceTable />
    </>
  );

  return (
    <ExerciseLayout statement={statement} reference={reference}>
      <PaperForm
        fill={({ field, label }) =>
          field in numberFields ? <NumberInput form={form} field={field} label={label} compact /> : printed[field]
        }
      />
    </ExerciseLayout>
  );
}
