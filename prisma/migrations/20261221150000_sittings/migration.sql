-- CreateTable
CREATE TABLE "Allowance" (
    "checkId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "extraMinutes" INTEGER NOT NULL DEFAULT 0,
    "extraAttempts" INTEGER NOT NULL DEFAULT 0,
    "admitted" BOOLEAN NOT NULL DEFAULT false,

    PRIMARY KEY ("checkId", "userId"),
    CONSTRAINT "Allowance_checkId_fkey" FOREIGN KEY ("checkId") REFERENCES "Check" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Allowance_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Appeal" (
    "attemptId" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "text" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "reply" TEXT,
    "repliedAt" DATETIME,

    PRIMARY KEY ("attemptId", "position"),
    CONSTRAINT "Appeal_attemptId_fkey" FOREIGN KEY ("attemptId") REFERENCES "Attempt" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Ruling" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "checkId" TEXT NOT NULL,
    "target" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "variant" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    CONSTRAINT "Ruling_checkId_fkey" FOREIGN KEY ("checkId") REFERENCES "Check" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "AuditEntry" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "at" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "actorId" TEXT NOT NULL,
    "actorName" TEXT NOT NULL,
    "checkId" TEXT,
    "subjectId" TEXT,
    "event" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "isDemo" BOOLEAN NOT NULL DEFAULT false
);

-- CreateTable
CREATE TABLE "PracticeAnswer" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "userId" TEXT NOT NULL,
    "taskId" TEXT NOT NULL,
    "topic" TEXT NOT NULL,
    "seed" INTEGER NOT NULL,
    "level" INTEGER,
    "overlay" TEXT,
    "answer" TEXT NOT NULL,
    "points" REAL NOT NULL,
    "mistakes" TEXT NOT NULL,
    "at" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT "PracticeAnswer_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- RedefineTables
PRAGMA defer_foreign_keys=ON;
PRAGMA foreign_keys=OFF;
CREATE TABLE "new_Check" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "title" TEXT NOT NULL,
    "blueprint" TEXT NOT NULL,
    "passMark" INTEGER NOT NULL,
    "minutes" INTEGER,
    "attemptsAllowed" INTEGER NOT NULL DEFAULT 1,
    "waitMinutes" INTEGER NOT NULL DEFAULT 0,
    "opensAt" DATETIME,
    "closesAt" DATETIME,
    "validMonths" INTEGER,
    "criticalFails" BOOLEAN NOT NULL DEFAULT false,
    "review" TEXT NOT NULL DEFAULT 'handIn',
    "reviewReleasedAt" DATETIME,
    "roomCode" TEXT,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "crewId" TEXT NOT NULL,
    CONSTRAINT "Check_crewId_fkey" FOREIGN KEY ("crewId") REFERENCES "Crew" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "new_Check" ("blueprint", "createdAt", "crewId", "id", "passMark", "title") SELECT "blueprint", "createdAt", "crewId", "id", "passMark", "title" FROM "Check";
DROP TABLE "Check";
ALTER TABLE "new_Check" RENAME TO "Check";
CREATE INDEX "Check_crewId_idx" ON "Check"("crewId");
CREATE TABLE "new_Attempt" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "number" INTEGER NOT NULL DEFAULT 1,
    "edition" TEXT NOT NULL,
    "contentVersion" TEXT NOT NULL,
    "startedAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "deadline" DATETIME NOT NULL,
    "seenAt" DATETIME,
    "handedInAt" DATETIME,
    "closedBy" TEXT,
    "score" TEXT,
    "passed" BOOLEAN,
    "failedCritical" BOOLEAN NOT NULL DEFAULT false,
    "override" BOOLEAN,
    "certificateCode" TEXT,
    "expiresAt" DATETIME,
    "revokedAt" DATETIME,
    "checkId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    CONSTRAINT "Attempt_checkId_fkey" FOREIGN KEY ("checkId") REFERENCES "Check" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Attempt_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "new_Attempt" ("checkId", "contentVersion", "edition", "handedInAt", "id", "number", "passed", "score", "startedAt", "userId", "deadline") SELECT "checkId", "contentVersion", "edition", "handedInAt", "id", "number", "passed", "score", "startedAt", "userId",
    -- An attempt begun without a time limit gets a day from now.
    COALESCE("handedInAt", strftime('%Y-%m-%dT%H:%M:%f+00:00', 'now', '+1 day')) FROM "Attempt";
DROP TABLE "Attempt";
ALTER TABLE "new_Attempt" RENAME TO "Attempt";
CREATE UNIQUE INDEX "Attempt_certificateCode_key" ON "Attempt"("certificateCode");
CREATE INDEX "Attempt_userId_idx" ON "Attempt"("userId");
CREATE INDEX "Attempt_handedInAt_deadline_idx" ON "Attempt"("handedInAt", "deadline");
CREATE UNIQUE INDEX "Attempt_checkId_userId_number_key" ON "Attempt"("checkId", "userId", "number");
CREATE TABLE "new_AttemptItem" (
    "attemptId" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "taskId" TEXT NOT NULL,
    "topic" TEXT NOT NULL,
    "seed" INTEGER NOT NULL,
    "critical" BOOLEAN NOT NULL DEFAULT false,
    "variant" TEXT NOT NULL,
    "shown" TEXT,
    "answer" TEXT NOT NULL DEFAULT '{}',
    "revision" INTEGER NOT NULL DEFAULT 0,
    "savedAt" DATETIME,
    "flagged" BOOLEAN NOT NULL DEFAULT false,
    "grade" TEXT,
    "regrade" TEXT,
    "points" REAL,
    "mistakes" TEXT NOT NULL DEFAULT '',

    PRIMARY KEY ("attemptId", "position"),
    CONSTRAINT "AttemptItem_attemptId_fkey" FOREIGN KEY ("attemptId") REFERENCES "Attempt" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "new_AttemptItem" ("answer", "attemptId", "grade", "position", "revision", "savedAt", "seed", "taskId", "topic", "variant") SELECT "answer", "attemptId", "grade", "position", "revision", "savedAt", "seed", "taskId", "topic", "variant" FROM "AttemptItem";
DROP TABLE "AttemptItem";
ALTER TABLE "new_AttemptItem" RENAME TO "AttemptItem";
PRAGMA foreign_keys=ON;
PRAGMA defer_foreign_keys=OFF;

-- CreateIndex
CREATE INDEX "Allowance_userId_idx" ON "Allowance"("userId");

-- CreateIndex
CREATE INDEX "Ruling_checkId_idx" ON "Ruling"("checkId");

-- CreateIndex
CREATE INDEX "AuditEntry_checkId_idx" ON "AuditEntry"("checkId");

-- CreateIndex
CREATE INDEX "PracticeAnswer_userId_at_idx" ON "PracticeAnswer"("userId", "at");


-- A score is written as "5/6", "1" or "0".
UPDATE "AttemptItem" SET "points" = CAST("grade" ->> 'score' AS REAL)
    / CAST(substr("grade" ->> 'score' || '/1', instr("grade" ->> 'score' || '/1', '/') + 1) AS REAL)
WHERE "grade" IS NOT NULL;

CREATE TRIGGER "AuditEntry_no_update" BEFORE UPDATE ON "AuditEntry"
BEGIN SELECT RAISE(ABORT, 'The audit log is append-only'); END;

CREATE TRIGGER "AuditEntry_no_delete" BEFORE DELETE ON "AuditEntry" WHEN NOT OLD."isDemo"
BEGIN SELECT RAISE(ABORT, 'The audit log is append-only'); END;
