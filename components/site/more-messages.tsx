"use client";

import { NextIntlClientProvider, useLocale, useMessages, useTimeZone } from "next-intl";
import type { ReactNode } from "react";
import type { Messages } from "@/lib/language/catalogues";

/** Adds messages to those that every page is sent. */
export function MoreMessages({ more, children }: { more: Partial<Messages>; children: ReactNode }): ReactNode {
  return (
    <NextIntlClientProvider locale={useLocale()} timeZone={useTimeZone()} messages={{ ...useMessages(), ...more }}>
      {children}
    </NextIntlClientProvider>
  );
}
