import type { ReadingId } from "@/lib/rules/control-act/act";
import type { Answer } from "../../task";
import { NONE } from "../worksheet";

export const ticked = (faults: ReadingId[]): Answer => ({ faults: faults.join(",") || NONE });
