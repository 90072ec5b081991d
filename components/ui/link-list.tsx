import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "./link";

export interface ListedLink {
  href: string;
  title: ReactNode;
  detail?: ReactNode;
}

export function LinkList({ links }: { links: ListedLink[] }): ReactNode {
  return (
    <ul className="divide-y overflow-hidden sheet">
      {links.map(({ href, title, detail }, at) => (
        <li key={at}>
          <Link
            href={href}
            className="flex min-h-12 items-center gap-3 px-4 py-3 leading-snug -outline-offset-2 hover:bg-accent-soft/50"
          >
            <span className="min-w-0 flex-1">
              <span className="block font-semibold">{title}</span>
              {detail && <span className="mt-0.5 block text-muted">{detail}</span>}
            </span>
            <ChevronRight className="size-5 shrink-0 text-accent" />
          </Link>
        </li>
      ))}
    </ul>
  );
}
