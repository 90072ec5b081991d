import dynamic from "next/dynamic";
import type { ElementType } from "react";
import type { DrillId } from "@/lib/tasks/drills/ids";

const SituationForm = dynamic(() => import("./situation-form").then((form) => form.SituationForm));
const TrainerForm = dynamic(() => import("./trainer/trainer-form").then((form) => form.TrainerForm));

/** Each takes `DrillFormProps`, and is loaded with `next/dynamic` so that other pages do not carry it. */
export const DRILL_FORMS: Record<DrillId, ElementType> = {
  "short-test": TrainerForm,
  "passenger-test": TrainerForm,
  "freight-test": TrainerForm,
  "emergency-stop": SituationForm,
  sparks: SituationForm,
  "stray-feed": SituationForm,
  "tail-brakes": SituationForm,
  "electric-failure": SituationForm,
};
