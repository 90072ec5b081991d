import type { ReactElement } from "react";
import { Drawing, Label } from "./drawing";
import { arc, polar, spoke, type Point } from "./geometry";
import { Note } from "./layout";

export interface Mode {
  letter: string;
  angle: number;
  name: string;
  notes: readonly string[];
}

const PIVOT: Point = [48, 66];

function Switch({ modes, chosen }: { modes: readonly Mode[]; chosen: Mode }): ReactElement {
  return (
    <Drawing width={96} height={88}>
      <rect x={20} y={50} width={56} height={34} rx={6} className="fill-shade" />
      <path d="M20 62h-8v12h8M76 62h8v12h-8" className="fill-shade" />
      <path d={arc(PIVOT, 42, -42, 42)} strokeWidth={1} className="stroke-edge" />
      {modes.map((mode) => (
        <g key={mode.name}>
          <path d={spoke(PIVOT, 42, 46, mode.angle)} strokeWidth={1} className="stroke-edge" />
          <Label at={polar(PIVOT, 57, mode.angle)} className={mode === chosen ? "fill-accent font-bold" : "fill-muted"}>
            {mode.letter}
          </Label>
        </g>
      ))}
      <g transform={`translate(${PIVOT.join(" ")}) rotate(${chosen.angle})`} className="fill-accent stroke-accent">
        <path d="M-5 0L-2.5 -35a2.5 2.5 0 0 1 5 0L5 0Z" />
        <circle r={8} />
        <rect x={-3} y={-3} width={6} height={6} stroke="none" className="fill-sheet" />
      </g>
    </Drawing>
  );
}

/** One row for each position of a distributor's handle. */
export function ModeSwitch({ modes }: { modes: readonly Mode[] }): ReactElement {
  return (
    <div role="list" className="flex flex-col gap-3">
      {modes.map((mode) => (
        <div role="listitem" key={mode.name} className="grid grid-cols-[6rem_minmax(0,1fr)] items-center gap-x-3">
          <Switch modes={modes} chosen={mode} />
          <div className="flex flex-col gap-0.5">
            <div className="text-base leading-snug font-semibold">{mode.name}</div>
            {mode.notes.map((note) => (
              <Note key={note}>{note}</Note>
            ))}
          </div>
        </div>
      ))}
    </div>
  );
}
