-- Text is COLLATE "C", so that it sorts as in SQLite, whatever the server's locale.

CREATE TYPE "Role" AS ENUM ('learner', 'instructor', 'administrator');

CREATE TYPE "ReviewTime" AS ENUM ('handIn', 'afterWindow', 'onRelease');

CREATE TYPE "Closer" AS ENUM ('learner', 'clock', 'instructor');

CREATE TYPE "RulingKind" AS ENUM ('void', 'accept', 'replace', 'restore');

CREATE TABLE "User" (
    "id" TEXT COLLATE "C" NOT NULL,
    "login" TEXT COLLATE "C" NOT NULL,
    "fullName" TEXT COLLATE "C" NOT NULL,
    "role" "Role" NOT NULL,
    "passwordHash" TEXT COLLATE "C" NOT NULL,
    "passwordIsOneTime" BOOLEAN NOT NULL DEFAULT false,
    "sessionVersion" INTEGER NOT NULL DEFAULT 0,
    "isDemo" BOOLEAN NOT NULL DEFAULT false,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "crewId" TEXT COLLATE "C",
    "position" TEXT COLLATE "C",
    "deactivatedAt" TIMESTAMP(3),
    "depotId" TEXT COLLATE "C",

    CONSTRAINT "User_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Depot" (
    "id" TEXT COLLATE "C" NOT NULL,
    "name" TEXT COLLATE "C" NOT NULL,
    "isDemo" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Depot_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Crew" (
    "id" TEXT COLLATE "C" NOT NULL,
    "name" TEXT COLLATE "C" NOT NULL,
    "isDemo" BOOLEAN NOT NULL DEFAULT false,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "instructorId" TEXT COLLATE "C" NOT NULL,
    "depotId" TEXT COLLATE "C",

    CONSTRAINT "Crew_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Check" (
    "id" TEXT COLLATE "C" NOT NULL,
    "title" TEXT COLLATE "C" NOT NULL,
    "blueprint" TEXT COLLATE "C" NOT NULL,
    "passMark" INTEGER NOT NULL,
    "minutes" INTEGER,
    "attemptsAllowed" INTEGER NOT NULL DEFAULT 1,
    "waitMinutes" INTEGER NOT NULL DEFAULT 0,
    "opensAt" TIMESTAMP(3),
    "closesAt" TIMESTAMP(3),
    "validMonths" INTEGER,
    "criticalFails" BOOLEAN NOT NULL DEFAULT false,
    "review" "ReviewTime" NOT NULL DEFAULT 'handIn',
    "reviewReleasedAt" TIMESTAMP(3),
    "roomCode" TEXT COLLATE "C",
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "crewId" TEXT COLLATE "C" NOT NULL,
    "dueAt" TIMESTAMP(3),
    "recurs" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Check_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Allowance" (
    "checkId" TEXT COLLATE "C" NOT NULL,
    "userId" TEXT COLLATE "C" NOT NULL,
    "extraMinutes" INTEGER NOT NULL DEFAULT 0,
    "extraAttempts" INTEGER NOT NULL DEFAULT 0,
    "admitted" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Allowance_pkey" PRIMARY KEY ("checkId","userId")
);

CREATE TABLE "Attempt" (
    "id" TEXT COLLATE "C" NOT NULL,
    "number" INTEGER NOT NULL DEFAULT 1,
    "edition" TEXT COLLATE "C" NOT NULL,
    "contentVersion" TEXT COLLATE "C" NOT NULL,
    "startedAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "deadline" TIMESTAMP(3) NOT NULL,
    "seenAt" TIMESTAMP(3),
    "handedInAt" TIMESTAMP(3),
    "closedBy" "Closer",
    "score" TEXT COLLATE "C",
    "passed" BOOLEAN,
    "failedCritical" BOOLEAN NOT NULL DEFAULT false,
    "override" BOOLEAN,
    "certificateCode" TEXT COLLATE "C",
    "expiresAt" TIMESTAMP(3),
    "revokedAt" TIMESTAMP(3),
    "checkId" TEXT COLLATE "C" NOT NULL,
    "userId" TEXT COLLATE "C" NOT NULL,

    CONSTRAINT "Attempt_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "AttemptItem" (
    "attemptId" TEXT COLLATE "C" NOT NULL,
    "position" INTEGER NOT NULL,
    "taskId" TEXT COLLATE "C" NOT NULL,
    "topic" TEXT COLLATE "C" NOT NULL,
    "seed" INTEGER NOT NULL,
    "critical" BOOLEAN NOT NULL DEFAULT false,
    "variant" TEXT COLLATE "C" NOT NULL,
    "shown" TEXT COLLATE "C",
    "answer" TEXT COLLATE "C" NOT NULL DEFAULT '{}',
    "revision" INTEGER NOT NULL DEFAULT 0,
    "savedAt" TIMESTAMP(3),
    "flagged" BOOLEAN NOT NULL DEFAULT false,
    "grade" TEXT COLLATE "C",
    "regrade" TEXT COLLATE "C",
    "points" DOUBLE PRECISION,
    "mistakes" TEXT COLLATE "C" NOT NULL DEFAULT '',

    CONSTRAINT "AttemptItem_pkey" PRIMARY KEY ("attemptId","position")
);

CREATE TABLE "Appeal" (
    "attemptId" TEXT COLLATE "C" NOT NULL,
    "position" INTEGER NOT NULL,
    "text" TEXT COLLATE "C" NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "reply" TEXT COLLATE "C",
    "repliedAt" TIMESTAMP(3),

    CONSTRAINT "Appeal_pkey" PRIMARY KEY ("attemptId","position")
);

CREATE TABLE "Ruling" (
    "id" SERIAL NOT NULL,
    "checkId" TEXT COLLATE "C" NOT NULL,
    "target" TEXT COLLATE "C" NOT NULL,
    "kind" "RulingKind" NOT NULL,
    "variant" TEXT COLLATE "C" NOT NULL,
    "key" TEXT COLLATE "C" NOT NULL,
    "reason" TEXT COLLATE "C" NOT NULL,

    CONSTRAINT "Ruling_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "AuditEntry" (
    "id" SERIAL NOT NULL,
    "at" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "actorId" TEXT COLLATE "C" NOT NULL,
    "actorName" TEXT COLLATE "C" NOT NULL,
    "checkId" TEXT COLLATE "C",
    "subjectId" TEXT COLLATE "C",
    "event" TEXT COLLATE "C" NOT NULL,
    "reason" TEXT COLLATE "C" NOT NULL,
    "isDemo" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "AuditEntry_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "PracticeAnswer" (
    "id" SERIAL NOT NULL,
    "userId" TEXT COLLATE "C" NOT NULL,
    "taskId" TEXT COLLATE "C" NOT NULL,
    "topic" TEXT COLLATE "C" NOT NULL,
    "seed" INTEGER NOT NULL,
    "level" INTEGER,
    "overlay" TEXT COLLATE "C",
    "answer" TEXT COLLATE "C" NOT NULL,
    "points" DOUBLE PRECISION NOT NULL,
    "mistakes" TEXT COLLATE "C" NOT NULL,
    "at" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "sentAs" TEXT COLLATE "C",

    CONSTRAINT "PracticeAnswer_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Assignment" (
    "id" TEXT COLLATE "C" NOT NULL,
    "crewId" TEXT COLLATE "C" NOT NULL,
    "userId" TEXT COLLATE "C",
    "lessonId" TEXT COLLATE "C",
    "taskId" TEXT COLLATE "C",
    "level" INTEGER,
    "dueAt" TIMESTAMP(3) NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Assignment_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "TechnicalClass" (
    "id" TEXT COLLATE "C" NOT NULL,
    "crewId" TEXT COLLATE "C" NOT NULL,
    "heldAt" TIMESTAMP(3) NOT NULL,
    "topic" TEXT COLLATE "C" NOT NULL,
    "teacher" TEXT COLLATE "C" NOT NULL,
    "lessonId" TEXT COLLATE "C",
    "checkId" TEXT COLLATE "C",

    CONSTRAINT "TechnicalClass_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Attendance" (
    "classId" TEXT COLLATE "C" NOT NULL,
    "userId" TEXT COLLATE "C" NOT NULL,
    "present" BOOLEAN NOT NULL,
    "result" TEXT COLLATE "C",

    CONSTRAINT "Attendance_pkey" PRIMARY KEY ("classId","userId")
);

CREATE TABLE "OwnQuestion" (
    "id" TEXT COLLATE "C" NOT NULL,
    "depotId" TEXT COLLATE "C",
    "authorId" TEXT COLLATE "C" NOT NULL,
    "topic" TEXT COLLATE "C" NOT NULL,
    "version" INTEGER NOT NULL,
    "retiredAt" TIMESTAMP(3),
    "isDemo" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "OwnQuestion_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "OwnQuestionVersion" (
    "questionId" TEXT COLLATE "C" NOT NULL,
    "number" INTEGER NOT NULL,
    "content" TEXT COLLATE "C" NOT NULL,
    "authorName" TEXT COLLATE "C" NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "OwnQuestionVersion_pkey" PRIMARY KEY ("questionId","number")
);

CREATE TABLE "ReviewCard" (
    "userId" TEXT COLLATE "C" NOT NULL,
    "taskId" TEXT COLLATE "C" NOT NULL,
    "dueAt" TIMESTAMP(3) NOT NULL,
    "memory" TEXT COLLATE "C" NOT NULL,

    CONSTRAINT "ReviewCard_pkey" PRIMARY KEY ("userId","taskId")
);

CREATE TABLE "LessonProgress" (
    "userId" TEXT COLLATE "C" NOT NULL,
    "lessonId" TEXT COLLATE "C" NOT NULL,
    "percent" INTEGER NOT NULL,
    "updatedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "LessonProgress_pkey" PRIMARY KEY ("userId","lessonId")
);

CREATE TABLE "Setting" (
    "name" TEXT COLLATE "C" NOT NULL,
    "value" TEXT COLLATE "C" NOT NULL,

    CONSTRAINT "Setting_pkey" PRIMARY KEY ("name")
);

CREATE UNIQUE INDEX "User_login_key" ON "User"("login");

CREATE INDEX "User_crewId_idx" ON "User"("crewId");

CREATE UNIQUE INDEX "Depot_name_key" ON "Depot"("name");

CREATE UNIQUE INDEX "Crew_instructorId_name_key" ON "Crew"("instructorId", "name");

CREATE INDEX "Check_crewId_idx" ON "Check"("crewId");

CREATE INDEX "Allowance_userId_idx" ON "Allowance"("userId");

CREATE UNIQUE INDEX "Attempt_certificateCode_key" ON "Attempt"("certificateCode");

CREATE INDEX "Attempt_userId_idx" ON "Attempt"("userId");

CREATE INDEX "Attempt_handedInAt_deadline_idx" ON "Attempt"("handedInAt", "deadline");

CREATE UNIQUE INDEX "Attempt_checkId_userId_number_key" ON "Attempt"("checkId", "userId", "number");

CREATE INDEX "AttemptItem_reports_idx" ON "AttemptItem"("attemptId", "topic", "points", "mistakes", "taskId", "position");

CREATE INDEX "Ruling_checkId_idx" ON "Ruling"("checkId");

CREATE INDEX "AuditEntry_checkId_idx" ON "AuditEntry"("checkId");

CREATE INDEX "AuditEntry_subjectId_idx" ON "AuditEntry"("subjectId");

CREATE INDEX "PracticeAnswer_userId_at_idx" ON "PracticeAnswer"("userId", "at");

CREATE UNIQUE INDEX "PracticeAnswer_userId_sentAs_key" ON "PracticeAnswer"("userId", "sentAs");

CREATE INDEX "Assignment_crewId_idx" ON "Assignment"("crewId");

CREATE INDEX "Assignment_userId_idx" ON "Assignment"("userId");

CREATE INDEX "TechnicalClass_crewId_heldAt_idx" ON "TechnicalClass"("crewId", "heldAt");

CREATE INDEX "Attendance_userId_idx" ON "Attendance"("userId");

CREATE INDEX "OwnQuestion_depotId_topic_idx" ON "OwnQuestion"("depotId", "topic");

ALTER TABLE "User" ADD CONSTRAINT "User_crewId_fkey" FOREIGN KEY ("crewId") REFERENCES "Crew"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "User" ADD CONSTRAINT "User_depotId_fkey" FOREIGN KEY ("depotId") REFERENCES "Depot"("id") ON DELETE SET NULL ON UPDATE CASCADE;

ALTER TABLE "Crew" ADD CONSTRAINT "Crew_instructorId_fkey" FOREIGN KEY ("instructorId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Crew" ADD CONSTRAINT "Crew_depotId_fkey" FOREIGN KEY ("depotId") REFERENCES "Depot"("id") ON DELETE SET NULL ON UPDATE CASCADE;

ALTER TABLE "Check" ADD CONSTRAINT "Check_crewId_fkey" FOREIGN KEY ("crewId") REFERENCES "Crew"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Allowance" ADD CONSTRAINT "Allowance_checkId_fkey" FOREIGN KEY ("checkId") REFERENCES "Check"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Allowance" ADD CONSTRAINT "Allowance_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Attempt" ADD CONSTRAINT "Attempt_checkId_fkey" FOREIGN KEY ("checkId") REFERENCES "Check"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Attempt" ADD CONSTRAINT "Attempt_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "AttemptItem" ADD CONSTRAINT "AttemptItem_attemptId_fkey" FOREIGN KEY ("attemptId") REFERENCES "Attempt"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Appeal" ADD CONSTRAINT "Appeal_attemptId_fkey" FOREIGN KEY ("attemptId") REFERENCES "Attempt"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Ruling" ADD CONSTRAINT "Ruling_checkId_fkey" FOREIGN KEY ("checkId") REFERENCES "Check"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "PracticeAnswer" ADD CONSTRAINT "PracticeAnswer_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Assignment" ADD CONSTRAINT "Assignment_crewId_fkey" FOREIGN KEY ("crewId") REFERENCES "Crew"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Assignment" ADD CONSTRAINT "Assignment_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "TechnicalClass" ADD CONSTRAINT "TechnicalClass_crewId_fkey" FOREIGN KEY ("crewId") REFERENCES "Crew"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "TechnicalClass" ADD CONSTRAINT "TechnicalClass_checkId_fkey" FOREIGN KEY ("checkId") REFERENCES "Check"("id") ON DELETE SET NULL ON UPDATE CASCADE;

ALTER TABLE "Attendance" ADD CONSTRAINT "Attendance_classId_fkey" FOREIGN KEY ("classId") REFERENCES "TechnicalClass"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Attendance" ADD CONSTRAINT "Attendance_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "OwnQuestion" ADD CONSTRAINT "OwnQuestion_depotId_fkey" FOREIGN KEY ("depotId") REFERENCES "Depot"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "OwnQuestionVersion" ADD CONSTRAINT "OwnQuestionVersion_questionId_fkey" FOREIGN KEY ("questionId") REFERENCES "OwnQuestion"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "ReviewCard" ADD CONSTRAINT "ReviewCard_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "LessonProgress" ADD CONSTRAINT "LessonProgress_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

CREATE FUNCTION audit_refuse() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN RAISE EXCEPTION 'The audit log is append-only'; END
$$;

CREATE FUNCTION audit_is_erased(person TEXT) RETURNS boolean LANGUAGE sql AS $$
  SELECT EXISTS (
    SELECT FROM public."AuditEntry" WHERE "subjectId" = person AND "event" = '{"action":"people","change":"erased"}'
  )
$$;

CREATE TRIGGER "AuditEntry_no_update" BEFORE UPDATE ON "AuditEntry" FOR EACH ROW
WHEN (NOT (
  NEW."id" = OLD."id" AND NEW."at" = OLD."at" AND NEW."actorId" = OLD."actorId" AND NEW."event" = OLD."event"
  AND NEW."checkId" IS NOT DISTINCT FROM OLD."checkId" AND NEW."subjectId" IS NOT DISTINCT FROM OLD."subjectId"
  AND NEW."isDemo" = OLD."isDemo"
  AND (NEW."actorName" = OLD."actorName" OR NEW."actorName" = '' AND audit_is_erased(OLD."actorId"))
  AND (NEW."reason" = OLD."reason" OR NEW."reason" = '' AND audit_is_erased(OLD."subjectId"))
))
EXECUTE FUNCTION audit_refuse();

CREATE TRIGGER "AuditEntry_no_delete" BEFORE DELETE ON "AuditEntry" FOR EACH ROW WHEN (NOT OLD."isDemo")
EXECUTE FUNCTION audit_refuse();

CREATE TRIGGER "AuditEntry_no_truncate" BEFORE TRUNCATE ON "AuditEntry" EXECUTE FUNCTION audit_refuse();

-- What the site's processes share. These tables are in neither the Prisma schema nor a backup.
CREATE TABLE _secrets (name TEXT COLLATE "C" PRIMARY KEY, value TEXT COLLATE "C" NOT NULL);

CREATE TABLE _throttle (key TEXT COLLATE "C" PRIMARY KEY, points INTEGER NOT NULL DEFAULT 0, expire BIGINT);
