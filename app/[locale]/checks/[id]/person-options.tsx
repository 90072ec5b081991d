"use client";

import type { ReactNode } from "react";

/** Drawn in the browser, so that a long list is sent once, as text, however many forms offer it. */
export function PersonOptions({ people }: { people: [id: string, label: string][] }): ReactNode {
  return people.map(([id, label]) => (
    <option key={id} value={id}>
      {label}
    </option>
  ));
}
