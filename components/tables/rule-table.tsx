import type { ReactNode } from "react";
import type { Source } from "@/lib/rules/sources";
import { useWording } from "../ui/use-wording";

export const DASH = "—";
export const DISPUTED = "*";

interface RuleTableProps {
  title: string;
  sources: Source[];
  columns: string[];
  /** A row's `heading` goes on a line of its own, which leaves a phone's whole width to the figures. */
  rows: { heading?: ReactNode; cells: ReactNode[] }[];
  note?: ReactNode;
}

export function RuleTable({ title, sources, columns, rows, note }: RuleTableProps): ReactNode {
  const words = useWording();
  return (
    <figure className="text-base leading-snug">
      <figcaption className="font-semibold">{title}</figcaption>
      <table className="mt-1 ruled-table">
        <thead className="sticky top-0 bg-sheet">
          <tr>
            {columns.map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        {rows.map(({ heading, cells }, row) => (
          <tbody key={row} className="break-inside-avoid">
            {heading && (
              <tr>
                <th scope="rowgroup" colSpan={columns.length} className="pb-0!">
                  {heading}
                </th>
              </tr>
            )}
            <tr className={heading ? "border-t-0! font-semibold *:pt-1!" : ""}>
              {cells.map((cell, at) => (
                <td key={at}>{cell}</td>
              ))}
            </tr>
          </tbody>
        ))}
      </table>
      <div className="space-y-1 border-t pt-2 text-sm text-muted">
        {note && <p>{note}</p>}
        <p>{[...new Set(sources)].map((source) => words.citation(source)).join("; ")}</p>
      </div>
    </figure>
  );
}
