import type { Quantities } from "./quantity";

export const equipment: Quantities = {};
