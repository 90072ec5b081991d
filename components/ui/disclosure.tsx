import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";

export function Disclosure({
  summary,
  open,
  id,
  children,
}: {
  summary: ReactNode;
  open?: boolean;
  id?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <details id={id} open={open} className="sheet [&[open]>summary>svg]:rotate-180">
      <summary className="flex min-h-12 list-none items-center justify-between gap-3 px-4 py-2 font-medium [&::-webkit-details-marker]:hidden">
        <span className="min-w-0 flex-1">{summary}</span>
        <ChevronDown className="size-5 shrink-0 text-muted" />
      </summary>
      <div className="space-y-4 px-4 pb-4">{children}</div>
    </details>
  );
}
