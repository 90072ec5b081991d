import type { Sourced } from "../sources";
import type { Mode } from "./cars";

/** The mode of a freight locomotive's distributor when it hauls only a few wagons. */
export const fewWagonsMode: Sourced<Mode> = { value: "loaded", source: "lecture/locomotive-modes" };
