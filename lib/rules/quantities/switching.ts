import type { Quantities } from "./quantity";

export const switching: Quantities = {};
