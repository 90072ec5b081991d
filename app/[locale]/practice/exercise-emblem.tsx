import type { ReactNode } from "react";
import type { ExerciseId } from "@/lib/tasks/exercises/ids";

const EMBLEMS: Record<ExerciseId, ReactNode> = {
  certificate: (
    <>
      <path d="M14 6h36v52H14z" className="fill-sheet" />
      <path d="M24 14h16M20 28h24v22H20zm0 7.5h24M20 43h24M30 28v22" />
      <path d="M20 21h10m4 0h10" className="stroke-accent" />
    </>
  ),
  speed: (
    <>
      <circle cx="32" cy="32" r="25" className="fill-sheet" />
      <path d="M14 32h4m28 0h4M32 14v4M19 19l3 3m23-3-3 3M26 47h12" />
      <path d="m32 34-6-11" strokeWidth="3.5" className="stroke-accent" />
      <circle cx="32" cy="34" r="2.5" className="fill-ink" />
    </>
  ),
  skids: (
    <g transform="rotate(-8 32 32)">
      <circle cx="39" cy="29" r="18" className="fill-sheet" />
      <circle cx="39" cy="29" r="4" />
      <path d="M4 50h56" />
      <path d="M10 49V37h11q4 9 15 12z" className="fill-accent stroke-accent" />
    </g>
  ),
};

export function ExerciseEmblem({ id }: { id: ExerciseId }): ReactNode {
  return (
    <svg
      aria-hidden
      viewBox="0 0 64 64"
      fill="none"
      strokeWidth="2"
      strokeLinecap="round"
      strokeLinejoin="round"
      className="size-18 shrink-0 rounded-xl bg-accent-soft stroke-ink p-1.5"
    >
      {EMBLEMS[id]}
    </svg>
  );
}
