import type { Quantities } from "./quantity";

export const certificates: Quantities = {};
