import type { Source } from "../../sources";

export const PLACE_TABLES = {
  "passenger-brakes": "order/app-4-tables",
  "passenger-ept": "order/app-4-tables",
  "passenger-winter": "order/app-4-tables",
  "freight-brakes": "order/app-5-tables",
  "steep-approach": "order/app-5-tables",
} as const satisfies Record<string, Source>;

export type PlaceTable = keyof typeof PLACE_TABLES;

/** What a row gives for one direction. Each table fills its own cells. */
export interface Spot {
  km?: number;
  pk?: number;
  toKm?: number;
  speed?: number;
  distance?: number;
  toStop?: true;
  station?: string;
}

export interface Place {
  table: PlaceTable;
  route: string;
  stretch?: string;
  odd?: Spot;
  even?: Spot;
  /** What is unclear in the printed row; worded under `reference.places.notes`. */
  note?:
    | "noRoute"
    | "throughTrains"
    | "formedAtIstochnik"
    | "formedAtKlimki"
    | "differsFromKarpinsk"
    | "differsFromZheleznyak";
}

/** Braking starts here at `speed`, and must take effect within `distance`. */
export const run = (km: number, pk: number, speed: number, distance: number): Spot => ({ km, pk, speed, distance });

export const rowsOf = (table: PlaceTable, rows: Omit<Place, "table">[]): Place[] =>
  rows.map((row) => ({ table, ...row }));
