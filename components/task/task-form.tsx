"use client";

import type { ReactNode } from "react";
import type { View } from "@/lib/tasks";
import { CertificateForm } from "./certificate-form";
import type { FormState } from "./form-state";
import { QuestionForm } from "./question-form";
import { SkidsForm } from "./skids-form";
import { SpeedForm } from "./speed-form";

/** Any task, for practice, a check or its review. */
export function TaskForm({ view, ...state }: FormState & { view: View }): ReactNode {
  switch (view.kind) {
    case "certificate":
      return <CertificateForm view={view} {...state} />;
    case "speed":
      return <SpeedForm view={view} {...state} />;
    case "skids":
      return <SkidsForm view={view} {...state} />;
    default:
      return (
        <div className="max-w-[42rem]">
          <QuestionForm view={view} {...state} />
        </div>
      );
  }
}
