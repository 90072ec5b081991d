import type { Quantities } from "./quantity";

export const electric: Quantities = {};
