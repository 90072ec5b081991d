import type { ReactNode } from "react";

/** Shows every second piece in bold. */
export function Emphasised({ pieces }: { pieces: string[] }): ReactNode {
  return pieces.map((piece, at) =>
    at % 2 === 1 ? (
      <b key={at} className="font-semibold text-ink">
        {piece}
      </b>
    ) : (
      piece
    ),
  );
}
