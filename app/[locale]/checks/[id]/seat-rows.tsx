"use client";

import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/signal";

export interface SeatRow {
  id: string;
  name: string;
  detail: string;
  mark?: string;
  status: string;
  tone?: Tone;
  live?: { percent: number; answered: string; times: string; seen: string; silent: boolean };
  links: [href: string, label: string][];
}

function Progress({ percent, answered, times, seen, silent }: NonNullable<SeatRow["live"]>): ReactNode {
  return (
    <div className="col-span-full space-y-1 text-sm text-muted">
      <div aria-hidden className="h-1.5 overflow-hidden rounded-full bg-shade">
        <div className="h-full bg-accent" style={{ width: `${percent}%` }} />
      </div>
      <p>
        <b className="font-semibold text-ink">{answered}</b>
        {` · ${times} · `}
        {silent ? (
          <Badge tone="caution" shared>
            {seen}
          </Badge>
        ) : (
          seen
        )}
      </p>
    </div>
  );
}

export function SeatRows({ rows }: { rows: SeatRow[] }): ReactNode {
  return rows.map(({ id, name, detail, mark, status, tone, live, links }) => (
    <li key={id} className="grid grid-cols-[1fr_auto] items-center gap-x-3 gap-y-1 px-4 py-3 leading-snug">
      <p className="min-w-0">
        {name}
        <span className="block text-sm text-muted">{detail}</span>
      </p>
      <p className="flex flex-wrap items-center justify-end gap-x-2">
        {mark && <b className="font-semibold">{mark}</b>}
        <Badge tone={tone} shared>
          {status}
        </Badge>
      </p>
      {live && <Progress {...live} />}
      <p className="col-span-full -my-2 flex flex-wrap gap-x-4 empty:hidden">
        {links.map(([href, label]) => (
          // Not a <Link>, a thousand of which would double the page's cost.
          <a key={href} href={href} className="inline-flex min-h-11 items-center text-sm link">
            {label}
          </a>
        ))}
      </p>
    </li>
  ));
}
