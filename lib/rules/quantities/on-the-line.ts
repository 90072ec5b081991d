import type { Quantities } from "./quantity";

export const onTheLine: Quantities = {};
