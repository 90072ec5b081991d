import type { ReactElement, ReactNode } from "react";

/** Two columns only where each keeps a drawing's lettering legible, which depends on the card, not on the screen. */
export function Columns({ children }: { children: ReactNode }): ReactElement {
  return (
    <div className="@container w-full">
      <div className="grid grid-cols-1 gap-x-6 gap-y-6 @xl:grid-cols-2">{children}</div>
    </div>
  );
}

export function Panel({ title, children }: { title: ReactNode; children: ReactNode }): ReactElement {
  return (
    <div className="flex break-inside-avoid flex-col gap-3">
      <div className="border-b pb-1.5 text-base leading-snug font-semibold">{title}</div>
      {children}
    </div>
  );
}

export function Note({ children }: { children: ReactNode }): ReactElement {
  return <div className="text-sm leading-snug text-muted">{children}</div>;
}

export function Badge({ marked = false, children }: { marked?: boolean; children: ReactNode }): ReactElement {
  const colours = marked ? "border-accent bg-accent text-on-accent" : "border-muted";
  return (
    <span
      className={`inline-flex size-6.5 shrink-0 items-center justify-center rounded-full border text-sm font-semibold ${colours}`}
    >
      {children}
    </span>
  );
}

export interface LegendEntry {
  /** Text is set in a circle like a callout's; an element, such as a swatch, stands as it is. */
  mark: string | number | ReactElement;
  name: string;
  note?: string;
}

export function Legend({ entries }: { entries: readonly LegendEntry[] }): ReactElement {
  return (
    <div role="list" className="flex w-full flex-col gap-2 self-center justify-self-stretch text-sm leading-snug">
      {entries.map(({ mark, name, note }) => (
        <div role="listitem" key={name} className="flex items-start gap-2.5">
          {typeof mark === "object" ? (
            <span className="flex h-6.5 w-8 shrink-0 items-center">{mark}</span>
          ) : (
            <Badge>{mark}</Badge>
          )}
          <div className="min-w-0 pt-0.75">
            <div className={note ? "font-semibold" : undefined}>{name}</div>
            {note && <Note>{note}</Note>}
          </div>
        </div>
      ))}
    </div>
  );
}

/** Entries for callouts that count from one. */
export function numbered(names: readonly string[]): LegendEntry[] {
  return names.map((name, at) => ({ mark: at + 1, name }));
}
