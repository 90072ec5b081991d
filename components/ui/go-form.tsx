"use client";

import { useRouter } from "next/navigation";
import { useLocale } from "next-intl";
import type { ComponentProps, ReactNode } from "react";
import { ActionForm } from "./action-form";

/** A form whose action returns the path of the page to open next. */
export function GoForm(props: Omit<ComponentProps<typeof ActionForm<string>>, "onDone">): ReactNode {
  const router = useRouter();
  const locale = useLocale();
  return <ActionForm {...props} onDone={(path) => router.push(`/${locale}${path}`)} />;
}
