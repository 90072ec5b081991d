import { percentOf } from "./mark";

export interface AttemptSummary {
  id: string;
  /** Absent until it is handed in. */
  result?: { percent: number; passed: boolean; handedInAt: Date };
}

interface AttemptRow {
  id: string;
  score: string | null;
  passed: boolean | null;
  handedInAt: Date | null;
}

export function summaryOf({ id, score, passed, handedInAt }: AttemptRow): AttemptSummary {
  if (score === null || passed === null || handedInAt === null) return { id };
  return { id, result: { percent: percentOf(score), passed, handedInAt } };
}
