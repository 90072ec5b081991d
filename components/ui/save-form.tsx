"use client";

import { useRouter } from "next/navigation";
import { useState, type ComponentProps, type ReactNode } from "react";
import { ActionForm } from "./action-form";
import { Notice } from "./signal";

type SaveFormProps = Omit<ComponentProps<typeof ActionForm<void>>, "onDone" | "keep"> & { saved: string };

/** A form that stays filled in, and says `saved` until it is changed again. */
export function SaveForm({ saved, action, ...form }: SaveFormProps): ReactNode {
  const router = useRouter();
  const [done, setDone] = useState(false);
  return (
    <div onChange={() => setDone(false)} className="space-y-3">
      <ActionForm
        look="plain"
        {...form}
        keep
        action={(fields) => {
          setDone(false);
          return action(fields);
        }}
        onDone={() => {
          setDone(true);
          router.refresh();
        }}
      />
      {done && (
        <Notice tone="go" role="status">
          {saved}
        </Notice>
      )}
    </div>
  );
}
