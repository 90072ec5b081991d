import type { Quantities } from "./quantity";

export const provision: Quantities = {};
