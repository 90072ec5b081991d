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
  "freight-certificate": (
    <>
      <path d="M14 6h36v52H14z" className="fill-sheet" />
      <path d="M24 14h16M20 22h24M20 29h24" />
      <path d="M20 37h24v10H20zm8 0v10m8-10v10M24 51h2m12 0h2" className="stroke-accent" />
    </>
  ),
  "certificate-audit": (
    <>
      <path d="M10 6h36v52H10z" className="fill-sheet" />
      <path d="M20 14h16M16 23h24M16 31h10M16 39h8M16 47h10" />
      <circle cx="41" cy="39" r="10" className="fill-sheet stroke-accent" />
      <path d="m48 47 9 9M36 39l4 4 6-8" strokeWidth="3" className="stroke-accent" />
    </>
  ),
  "wheel-flat": (
    <>
      <path d="M20 50a22 22 0 1 1 24 0z" className="fill-sheet" />
      <circle cx="32" cy="31" r="5" />
      <path d="M4 54h56" />
      <path d="M20 50h24" strokeWidth="4" className="stroke-accent" />
    </>
  ),
  modes: (
    <>
      <path d="M8 46a24 24 0 0 1 48 0v6H8z" className="fill-sheet" />
      <path d="m12 22-4-5m24-2V9m20 13 4-5" />
      <path d="m32 44 11-12" strokeWidth="4" className="stroke-accent" />
      <circle cx="32" cy="44" r="4" className="fill-ink" />
    </>
  ),
  "control-act": (
    <>
      <path d="M13 11h38v47H13z" className="fill-sheet" />
      <path d="M24 6h16v9H24z" className="fill-sheet" />
      <path d="M32 26h13M32 37h13M32 48h13" />
      <path d="m19 26 3 3 5-6m-7 11 6 6m0-6-6 6m-1 8 3 3 5-6" className="stroke-accent" />
    </>
  ),
  marshalling: (
    <>
      <path d="M3 24h16v16H3zm21 0h16v16H24zm21 0h16v16H45z" className="fill-sheet" />
      <path d="M19 36h5m16 0h5M2 48h60M7 44h1m6 0h1m13 0h1m6 0h1m13 0h1m6 0h1" />
      <path d="m28 28 8 8m0-8-8 8" strokeWidth="3" className="stroke-accent" />
    </>
  ),
  "brake-test": (
    <>
      <circle cx="40" cy="32" r="18" className="fill-sheet" />
      <circle cx="40" cy="32" r="4" />
      <path d="M21 19a23 23 0 0 0 0 26l-6 3a29 29 0 0 1 0-32z" className="fill-accent stroke-accent" />
      <path d="M3 32h8M4 54h56" />
    </>
  ),
  handling: (
    <>
      <path d="M8 8v46h50" />
      <path d="M8 18h14c8 0 10 20 20 20h14" strokeWidth="3" className="stroke-accent" />
      <path d="M22 24v30M42 44v10" strokeDasharray="2 5" />
    </>
  ),
  electric: (
    <>
      <path d="M4 9h56M24 14h16M32 14 16 28l16 14 16-14zM12 46h40" />
      <path d="m35 34-9 14h7l-3 12 11-17h-8z" className="fill-accent stroke-accent" />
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
      className="size-16 shrink-0 rounded-xl bg-accent-soft stroke-ink p-1.5"
    >
      {EMBLEMS[id]}
    </svg>
  );
}
