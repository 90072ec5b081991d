"use client";

import type { ReactNode } from "react";
import type { View } from "@/lib/tasks";
import { DrillFrame } from "../drills/drill-frame";
import type { FormState } from "./form-state";
import { QuestionForm } from "./question-form";
import { WorksheetForm } from "./worksheet-form";

/** Any task, for practice, a check or its review. */
export function TaskForm({ view, ...state }: FormState & { view: View }): ReactNode {
  if ("played" in view) return <DrillFrame view={view} {...state} />;
  if ("fields" in view) return <WorksheetForm view={view} {...state} />;
  return (
    <div className="max-w-[42rem]">
      <QuestionForm view={view} {...state} />
    </div>
  );
}
