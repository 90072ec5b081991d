import type { Verdict } from "@/lib/rules/speed";
import type { Tone } from "../ui/signal";

export const VERDICT_TONES: Record<Verdict, Tone> = {
  "full-speed": "go",
  reduced: "caution",
  exceptional: "caution",
  forbidden: "stop",
  "outside-norms": "stop",
};
