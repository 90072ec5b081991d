"use client";

import type { ReactNode } from "react";
import { oidcAddress } from "@/components/people/session";
import { ActionForm } from "@/components/ui/action-form";

/** `back` is the page to return to. The script leaves for the provider, since a form may post only to this site. */
export function OidcButton({ label, back }: { label: string; back: string }): ReactNode {
  return (
    <ActionForm
      action={() => oidcAddress(back)}
      onDone={(address) => window.location.assign(address)}
      submit={label}
      className="grid gap-4"
    />
  );
}
