import { z } from "zod";
import { flagBody, saveBody, startBody } from "@/app/api/attempts/bodies";
import { REVIEW_TIMES } from "@/lib/exams/terms";
import { OVERLAY_IDS } from "@/lib/rules/edition";
import { moment, named, nothing, optionalText, PDF, type Operation } from "./operation";
import { answer, grade, played, view } from "./task-shapes";

const position = z.int().min(1);
const overlay = z.enum(OVERLAY_IDS).optional();

const result = named(
  "Result",
  z.object({
    percent: z.number(),
    passed: z.boolean(),
    handedInAt: moment,
    closedBy: z.enum(["learner", "clock", "instructor"]),
    note: z
      .enum(["critical", "overridden", "revoked"])
      .optional()
      .describe("Why the outcome is not what the percentage alone would give"),
    certificate: z.object({ state: z.enum(["valid", "expired", "revoked"]), expiresAt: moment.nullable() }).optional(),
  }),
);

const summary = named("AttemptSummary", z.object({ id: z.string(), number: z.int(), result: result.optional() }));

const clock = named(
  "Clock",
  z.object({
    elapsedMs: z.int(),
    remainingMs: z.int().describe("Under zero once the deadline has passed"),
    open: z.boolean(),
  }),
);

const check = z.object({
  id: z.string(),
  title: z.string(),
  items: z.int(),
  passMark: z.int().describe("Percent"),
  criticalFails: z.boolean(),
  minutes: z.int().nullable(),
  extraMinutes: z.int(),
  attemptsAllowed: z.int(),
  waitMinutes: z.int(),
  assignedAt: moment,
  opensAt: moment.nullable(),
  closesAt: moment.nullable(),
  dueAt: moment.nullable(),
  validMonths: z.int().nullable(),
  recurs: z.boolean(),
  renewing: z.boolean(),
  review: z.enum(REVIEW_TIMES),
  overlay,
  needsRoomCode: z.boolean(),
  earlierCrew: z.boolean().describe("Sat before a transfer, and cannot be begun again"),
  admission: z.union([
    z.object({ state: z.enum(["may-start", "sitting", "passed", "no-attempts", "closed"]) }),
    z.object({ state: z.enum(["not-open", "waiting"]), until: moment }),
  ]),
  attempts: z.array(summary),
  decisive: summary.optional(),
});

const item = z.object({
  position,
  view,
  answer,
  revision: z.int(),
  flagged: z.boolean(),
  review: z
    .object({
      grade,
      topic: z.string(),
      critical: z.boolean(),
      ruling: z.object({ kind: z.enum(["void", "accept", "replace"]), reason: z.string() }).optional(),
    })
    .optional()
    .describe("Present once the caller may see the key"),
  appeal: z.object({ text: z.string(), answered: z.boolean(), reply: z.string().optional() }).optional(),
});

const attempt = summary.extend({
  checkId: z.string(),
  title: z.string(),
  passMark: z.int(),
  criticalFails: z.boolean(),
  edition: z.string(),
  overlay,
  learnerId: z.string(),
  learner: z.object({ fullName: z.string(), login: z.string(), isDemo: z.boolean() }),
  own: z.boolean().describe("The caller is the one who sits it"),
  managed: z.boolean().describe("The caller may change its marks"),
  clock,
  timed: z.boolean(),
  reviewAwaits: z.enum(["afterWindow", "onRelease", "otherCheck"]).optional(),
  items: z.array(item),
});

export const CHECKS: Operation[] = [
  {
    route: "GET /api/checks",
    id: "listChecks",
    summary: "The learner's checks, newest first",
    callers: "learners",
    answer: z.object({ checks: z.array(check) }),
  },
  {
    route: "POST /api/checks/{id}/attempts",
    id: "startAttempt",
    summary: "Start an attempt, or return the open one",
    callers: "learners",
    body: startBody,
    answer: z.object({ id: z.string() }),
  },
  {
    route: "GET /api/attempts/{id}",
    id: "getAttempt",
    summary: "An attempt, for its learner or their staff",
    callers: "signed-in",
    answer: attempt,
  },
  {
    route: "PATCH /api/attempts/{id}/items/{position}",
    id: "saveAnswer",
    summary: "Save the fields sent and leave the others. `revision` must be higher than the item's last",
    callers: "learners",
    path: { position },
    body: saveBody,
    answer: z.object({
      answer,
      revision: z.int(),
      saved: z.boolean().describe("False when what the item holds is newer than what was sent"),
      played: played.optional(),
    }),
  },
  {
    route: "PUT /api/attempts/{id}/items/{position}/flag",
    id: "flagItem",
    summary: "Flag an item to come back to",
    callers: "learners",
    path: { position },
    body: flagBody,
    answer: nothing,
  },
  {
    route: "POST /api/attempts/{id}/pulse",
    id: "pulse",
    summary: "Mark the learner as present, and read the clock",
    callers: "learners",
    answer: clock,
  },
  {
    route: "POST /api/attempts/{id}/hand-in",
    id: "handIn",
    summary: "Grade the attempt, once",
    callers: "learners",
    answer: summary,
  },
  {
    route: "GET /api/attempts/{id}/certificate",
    id: "getPassCertificate",
    summary: "The certificate of passing",
    callers: "signed-in",
    answer: PDF,
  },
  {
    route: "GET /api/checks/{id}/protocol",
    id: "getProtocol",
    summary: "The protocol of a check",
    callers: "staff",
    query: {
      depot: optionalText("In place of the crew's depot"),
      date: optionalText("As 2026-03-31"),
      commission: optionalText("A member a line"),
    },
    answer: PDF,
  },
];
