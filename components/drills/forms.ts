import dynamic from "next/dynamic";
import type { ComponentType } from "react";
import type { DrillId } from "@/lib/tasks/drills/ids";
import type { DrillFormProps } from "./drill-form-props";

const SituationForm = dynamic(() => import("./situation-form").then((form) => form.SituationForm));

/** Each is loaded with `next/dynamic`, so that a page without the drill does not carry it. */
export const DRILL_FORMS: Record<DrillId, ComponentType<DrillFormProps<never, never>>> = {
  "electric-failure": SituationForm,
};
