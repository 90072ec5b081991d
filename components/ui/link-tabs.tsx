import type { ReactNode } from "react";
import { Link } from "./link";

interface LinkTabsProps {
  label: string;
  tabs: { href: string; text: ReactNode; current: boolean }[];
}

/** A choice that lives in the address. */
export function LinkTabs({ label, tabs }: LinkTabsProps): ReactNode {
  return (
    <nav aria-label={label} className="flex gap-0.5 rounded-xl bg-shade p-0.5 max-sm:w-full print:hidden">
      {tabs.map(({ href, text, current }, at) => (
        <Link
          key={at}
          href={href}
          aria-current={current ? "true" : undefined}
          className="grid min-h-11 flex-auto place-items-center rounded-[0.625rem] px-3 text-center leading-tight font-medium text-muted hover:text-ink aria-[current]:bg-sheet aria-[current]:text-accent aria-[current]:ring-1 aria-[current]:ring-accent"
        >
          {text}
        </Link>
      ))}
    </nav>
  );
}
