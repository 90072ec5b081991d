import type { Quantities } from "./quantity";

export const localHandling: Quantities = {};
