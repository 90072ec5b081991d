import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { axlesField, forceField, FORM_ROWS } from "@/lib/tasks/exercises/certificate/form";
import { useWording } from "../ui/use-wording";

/** Each blank of the form, with its number in the worked example. */
const NUMBERS = {
  stamp: 1,
  time: 2,
  locomotive: 3,
  date: 4,
  train: 5,
  weight: 6,
  axles: 7,
  requiredForce: 8,
  requiredHandBrakeAxles: 9,
  pistonStroke: 12,
  meetingCar: 13,
  tailPressure: 14,
  releaseTime: 15,
  totalAxles: 16,
  totalForce: 17,
  handBrakeAxles: 18,
  tightnessRunning: 19,
  tightnessLap: 20,
  voltage: 21,
  tailCar: 22,
  signature: 23,
  surname: 24,
};
const ROW_NUMBERS = { axles: 10, force: 11 };
const OTHER_DATA = ["pistonStroke", "meetingCar", "tailPressure", "releaseTime"] as const;

export interface Blank {
  field: string;
  number: number;
  label: string;
}

interface PaperFormProps {
  /** тс an axle, ascending. */
  rows?: number[];
  /** What stands in a blank; nothing leaves it as a ruled line. */
  fill: (blank: Blank) => ReactNode;
}

const CELL = "border border-ink/60 p-1";

/** ВУ-45 as it is printed. Of its table, only the rows that a passenger train can fall in are shown. */
export function PaperForm({ rows = FORM_ROWS, fill }: PaperFormProps): ReactNode {
  const t = useTranslations("task.form");
  const words = useWording();
  const blank = (field: keyof typeof NUMBERS): ReactNode =>
    fill({ field, number: NUMBERS[field], label: t(`fields.${field}`) });
  const line = (field: keyof typeof NUMBERS): ReactNode => {
    const filled = blank(field);
    return (
      <div key={field} className="grid grid-cols-[1fr_6.5rem] items-center gap-2 py-0.5 sm:grid-cols-[1fr_8rem]">
        <span className="flex items-baseline gap-1 leading-tight after:flex-1 after:border-b after:border-dotted after:border-edge">
          {t(`fields.${field}`)}
        </span>
        <div className="font-medium text-accent">{filled ?? <div className="h-5 border-b border-edge" />}</div>
      </div>
    );
  };
  const otherDataFrom = rows.length - OTHER_DATA.length;

  return (
    <div className="mx-auto max-w-xl border border-edge bg-sheet p-2.5 shadow-[3px_3px_0_var(--color-rule)] sm:p-6">
      <div className="flex items-start justify-between gap-3 text-sm">
        <div className="flex items-center gap-2 rounded-sm border border-dashed border-edge px-2 py-2 text-muted">
          {t("fields.stamp")} {blank("stamp")}
        </div>
        <p className="text-right leading-tight">
          <span className="font-semibold">{t("name")}</span>
          <br />
          <span className="text-muted">{t("trainingCopy")}</span>
        </p>
      </div>
      <p className="my-3 text-center leading-tight">
        <span className="block text-lg font-semibold tracking-[0.2em]">{t("title")}</span>
        {t("subtitle")}
      </p>
      {(
        ["time", "date", "locomotive", "train", "weight", "axles", "requiredForce", "requiredHandBrakeAxles"] as const
      ).map(line)}

      <table className="my-3 w-full table-fixed border-collapse text-center">
        <thead className="text-[0.8125rem] leading-tight hyphens-auto sm:text-sm [&_th]:font-normal">
          <tr>
            <th className={`${CELL} w-[23%]`}>{t("columns.perAxle")}</th>
            <th className={CELL}>{t("columns.axles")}</th>
            <th className={CELL}>{t("columns.force")}</th>
            <th className={`${CELL} w-[21%]`}>{t("columns.other")}</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row, at) => {
            const perAxle = words.number(row, 1);
            const other = OTHER_DATA[at - otherDataFrom];
            return (
              <tr key={row}>
                <th scope="row" className={`${CELL} font-normal`}>
                  {perAxle}
                </th>
                <td className={CELL}>
                  {fill({ field: axlesField(row), number: ROW_NUMBERS.axles, label: t("rowAxles", { perAxle }) })}
                </td>
                <td className={CELL}>
                  {fill({ field: forceField(row), number: ROW_NUMBERS.force, label: t("rowForce", { perAxle }) })}
                </td>
                <td className={`${CELL} text-[0.8125rem] text-muted`}>
                  {other && t(`fields.${other}`)} {other && blank(other)}
                </td>
              </tr>
            );
          })}
          <tr>
            <th scope="row" className={`${CELL} font-semibold`}>
              {t("total")}
            </th>
            <td className={CELL}>{blank("totalAxles")}</td>
            <td className={CELL}>{blank("totalForce")}</td>
            <td className={CELL} />
          </tr>
        </tbody>
      </table>
      {(
        ["handBrakeAxles", "tightnessRunning", "tightnessLap", "voltage", "tailCar", "signature", "surname"] as const
      ).map(line)}
    </div>
  );
}
