import type { ComponentProps, ReactNode } from "react";

/** A row of keys that touch one another, so that seven fit across a phone at full size. */
export function KeyRow({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div
      role="group"
      aria-label={label}
      className="grid auto-cols-fr grid-flow-col divide-x divide-edge rounded-lg border border-edge bg-sheet *:first:rounded-l-[7px] *:last:rounded-r-[7px]"
    >
      {children}
    </div>
  );
}

/** Never `disabled`: that would take the focus away each time a scene is awaited. */
export function Key({ className = "", ...props }: ComponentProps<"button">): ReactNode {
  return (
    <button
      type="button"
      className={`grid min-h-11 touch-manipulation place-items-center leading-tight font-semibold whitespace-nowrap select-none focus-visible:z-10 aria-disabled:cursor-default aria-disabled:text-muted aria-pressed:bg-accent aria-pressed:text-on-accent ${className}`}
      {...props}
    />
  );
}

interface ToggleProps {
  name: string;
  state: string;
  on: boolean;
  onChange: (on: boolean) => void;
}

export function Toggle({ name, state, on, onChange }: ToggleProps): ReactNode {
  return (
    <button
      type="button"
      role="switch"
      aria-checked={on}
      onClick={() => onChange(!on)}
      className="flex min-h-11 w-full touch-manipulation items-center gap-2 rounded-lg border border-edge bg-sheet px-2 py-0.5 text-left select-none"
    >
      <span className={`flex h-5 w-8 shrink-0 rounded-full p-0.5 ${on ? "justify-end bg-accent" : "bg-edge"}`}>
        <span className="size-4 rounded-full bg-sheet" />
      </span>
      <span className="min-w-0 text-sm leading-tight">
        <span className="block font-semibold">{name}</span> <span className="block text-muted">{state}</span>
      </span>
    </button>
  );
}
