"use client";

import type { ReactNode } from "react";
import { useVisitor } from "./visitor";

/** For a link to a staff page, which a learner would find missing. A guest keeps it, and is asked to sign in. */
export function HiddenFromLearners({ children }: { children: ReactNode }): ReactNode {
  return useVisitor().visitor?.person?.role === "learner" ? null : children;
}
