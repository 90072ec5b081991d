import { Check, Info, TriangleAlert, X } from "lucide-react";
import type { ReactNode } from "react";

// A signal colour never stands alone: each tone brings its icon.
const TONES = {
  go: { Icon: Check, text: "text-go", ground: "bg-go-soft" },
  caution: { Icon: TriangleAlert, text: "text-caution", ground: "bg-caution-soft" },
  stop: { Icon: X, text: "text-stop", ground: "bg-stop-soft" },
  info: { Icon: Info, text: "text-accent", ground: "bg-accent-soft" },
};

export type Tone = keyof typeof TONES;

/** Draws each icon once, for a list of hundreds of badges that are `shared`. */
export function SharedIcons(): ReactNode {
  return (
    <span hidden>
      {Object.entries(TONES).map(([tone, { Icon }]) => (
        <Icon key={tone} id={`icon-${tone}`} />
      ))}
    </span>
  );
}

export function Badge({ tone, shared, children }: { tone?: Tone; shared?: boolean; children: ReactNode }): ReactNode {
  const look = tone && TONES[tone];
  const colours = look ? `${look.text} ${look.ground}` : "bg-shade text-muted";
  return (
    <span className={`inline-flex items-center gap-1 rounded-md px-2 py-0.5 text-sm font-medium ${colours}`}>
      {look && !shared && <look.Icon className="size-4 shrink-0" />}
      {look && shared && (
        <svg aria-hidden className="size-4 shrink-0">
          <use href={`#icon-${tone}`} width={16} height={16} />
        </svg>
      )}
      {children}
    </span>
  );
}

export function Notice({
  tone,
  role,
  children,
}: {
  tone: Tone;
  role?: "alert" | "status";
  children: ReactNode;
}): ReactNode {
  const { Icon, text, ground } = TONES[tone];
  return (
    <div role={role} className={`flex gap-3 rounded-lg p-3 ${ground}`}>
      <Icon className={`mt-0.5 size-5 shrink-0 ${text}`} />
      <div className="min-w-0 flex-1">{children}</div>
    </div>
  );
}
