import type { ElectricBrakingResult } from "@/lib/rules/electric-braking";
import type { Answer } from "../../task";
import { NONE } from "../worksheet";

/** A variant has one ban at most. */
export function keyOf({ bans: [ban], entry }: ElectricBrakingResult): Answer {
  return ban ? { ban } : { ban: NONE, entry: entry?.join(",") || NONE };
}
