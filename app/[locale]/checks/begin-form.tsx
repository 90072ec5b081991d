"use client";

import { useLocale } from "next-intl";
import type { ComponentProps, ReactNode } from "react";
import { sendJson } from "@/components/browser/send-json";
import type { FormFields, FormResult } from "@/components/ui/action-form";
import { GoForm } from "@/components/ui/go-form";

type BeginFormProps = Omit<ComponentProps<typeof GoForm>, "action"> & { checkId: string };

/** A whole room presses it at once, so it calls the API, which costs far less than a server action. */
export function BeginForm({ checkId, ...form }: BeginFormProps): ReactNode {
  const locale = useLocale();
  async function begin({ roomCode }: FormFields): Promise<FormResult<string>> {
    const path = `/checks/${checkId}/attempts`;
    const { data, refusal } = await sendJson<{ id: string }>("POST", path, locale, { roomCode });
    return data ? { data: `/attempts/${data.id}` } : { error: refusal ?? { code: "unreachable" } };
  }
  return <GoForm {...form} action={begin} />;
}
