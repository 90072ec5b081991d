import { z } from "zod";
import type { Source } from "@/lib/rules/sources";
import type { ContentFiles } from "./content-files";
import { localizedField } from "./fields";

/** The Sverdlovsk Railway's tables of places where brakes are checked on the move. */
export const PLACE_TABLES = {
  "passenger-brakes": "order/app-4-tables",
  "passenger-ept": "order/app-4-tables",
  "passenger-winter": "order/app-4-tables",
  "freight-brakes": "order/app-5-tables",
  "steep-approach": "order/app-5-tables",
} as const satisfies Record<string, Source>;

export type PlaceTable = keyof typeof PLACE_TABLES;

const whole = z.int().positive();
const spot = z
  .strictObject({
    km: whole,
    pk: whole,
    toKm: whole,
    speed: whole,
    distance: whole,
    toStop: z.boolean(),
    station: z.string(),
  })
  .partial();

const writtenPlace = z.strictObject({
  table: z.enum(Object.keys(PLACE_TABLES) as PlaceTable[]),
  route: z.string(),
  stretch: z.string().optional(),
  odd: spot.optional(),
  even: spot.optional(),
  note: localizedField.optional(),
});

export type Spot = z.infer<typeof spot>;
export type Place = z.infer<typeof writtenPlace>;

export function loadPlaces(files: ContentFiles): Place[] {
  return files.yaml("places.yaml", z.array(writtenPlace))?.data ?? [];
}
