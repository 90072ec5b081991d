import type { Quantities } from "./quantity";

export const localRules: Quantities = {};
