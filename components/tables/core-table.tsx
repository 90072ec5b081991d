import type { ComponentType, ReactNode } from "react";
import type { TableId } from "@/lib/rules/table-ids";
import type { CategoryId } from "@/lib/rules/base/categories";
import { CarForceTable, CarLoadsTable, WagonForceTable } from "./car-tables";
import { FlatLengthsTable, FlatSpeedsTable } from "./flat-tables";
import { HoldingTable } from "./holding-table";
import { LocomotiveTable } from "./locomotive-table";
import { MinimumsTable, NormsTable } from "./speed-tables";

const TABLES: Record<TableId, ComponentType<{ only?: CategoryId[] }>> = {
  "III-1": NormsTable,
  "III-2": MinimumsTable,
  "III-4": HoldingTable,
  "car-loads": CarLoadsTable,
  "car-force": CarForceTable,
  "wagon-force": WagonForceTable,
  locomotives: LocomotiveTable,
  "flat-speeds": FlatSpeedsTable,
  "flat-lengths": FlatLengthsTable,
};

export function TableById({ id, only }: { id: TableId; only?: CategoryId[] }): ReactNode {
  const Table = TABLES[id];
  return <Table only={only} />;
}

/** `only` lists categories, with spaces between. */
export function CoreTable({ id, only }: { id: TableId; only?: string }): ReactNode {
  return (
    <div className="sheet p-4">
      <TableById id={id} only={only?.split(" ") as CategoryId[] | undefined} />
    </div>
  );
}
