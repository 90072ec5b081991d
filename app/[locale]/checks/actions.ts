"use server";

import { action } from "@/app/_server/guard";
import type { FormFields, FormResult } from "@/components/ui/action-form";
import { startAttempt } from "@/lib/exams/starting";

export async function startAttemptAction(fields: FormFields): Promise<FormResult<string>> {
  return action(
    ["learner"],
    fields,
    async (viewer, field) => `/attempts/${await startAttempt(viewer, field("check"), field("roomCode"))}`,
  );
}
