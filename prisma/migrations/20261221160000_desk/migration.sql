-- AlterTable
ALTER TABLE "PracticeAnswer" ADD COLUMN "sentAs" TEXT;

-- CreateTable
CREATE TABLE "Depot" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "name" TEXT NOT NULL,
    "isDemo" BOOLEAN NOT NULL DEFAULT false
);

-- CreateTable
CREATE TABLE "Assignment" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "crewId" TEXT NOT NULL,
    "userId" TEXT,
    "lessonId" TEXT,
    "taskId" TEXT,
    "level" INTEGER,
    "dueAt" DATETIME NOT NULL,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT "Assignment_crewId_fkey" FOREIGN KEY ("crewId") REFERENCES "Crew" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Assignment_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "TechnicalClass" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "crewId" TEXT NOT NULL,
    "heldAt" DATETIME NOT NULL,
    "topic" TEXT NOT NULL,
    "teacher" TEXT NOT NULL,
    "lessonId" TEXT,
    "checkId" TEXT,
    CONSTRAINT "TechnicalClass_crewId_fkey" FOREIGN KEY ("crewId") REFERENCES "Crew" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "TechnicalClass_checkId_fkey" FOREIGN KEY ("checkId") REFERENCES "Check" ("id") ON DELETE SET NULL ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Attendance" (
    "classId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "present" BOOLEAN NOT NULL,
    "result" TEXT,

    PRIMARY KEY ("classId", "userId"),
    CONSTRAINT "Attendance_classId_fkey" FOREIGN KEY ("classId") REFERENCES "TechnicalClass" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Attendance_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "OwnQuestion" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "depotId" TEXT,
    "authorId" TEXT NOT NULL,
    "topic" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "retiredAt" DATETIME,
    "isDemo" BOOLEAN NOT NULL DEFAULT false,
    CONSTRAINT "OwnQuestion_depotId_fkey" FOREIGN KEY ("depotId") REFERENCES "Depot" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "OwnQuestionVersion" (
    "questionId" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "content" TEXT NOT NULL,
    "authorName" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,

    PRIMARY KEY ("questionId", "number"),
    CONSTRAINT "OwnQuestionVersion_questionId_fkey" FOREIGN KEY ("questionId") REFERENCES "OwnQuestion" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "ReviewCard" (
    "userId" TEXT NOT NULL,
    "taskId" TEXT NOT NULL,
    "dueAt" DATETIME NOT NULL,
    "memory" TEXT NOT NULL,

    PRIMARY KEY ("userId", "taskId"),
    CONSTRAINT "ReviewCard_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- RedefineTables
PRAGMA defer_foreign_keys=ON;
PRAGMA foreign_keys=OFF;
CREATE TABLE "new_User" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "login" TEXT NOT NULL,
    "fullName" TEXT NOT NULL,
    "role" TEXT NOT NULL,
    "passwordHash" TEXT NOT NULL,
    "passwordIsOneTime" BOOLEAN NOT NULL DEFAULT false,
    "sessionVersion" INTEGER NOT NULL DEFAULT 0,
    "isDemo" BOOLEAN NOT NULL DEFAULT false,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "crewId" TEXT,
    "position" TEXT,
    "deactivatedAt" DATETIME,
    "depotId" TEXT,
    CONSTRAINT "User_crewId_fkey" FOREIGN KEY ("crewId") REFERENCES "Crew" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "User_depotId_fkey" FOREIGN KEY ("depotId") REFERENCES "Depot" ("id") ON DELETE SET NULL ON UPDATE CASCADE
);
INSERT INTO "new_User" ("createdAt", "crewId", "fullName", "id", "isDemo", "login", "passwordHash", "passwordIsOneTime", "role", "sessionVersion") SELECT "createdAt", "crewId", "fullName", "id", "isDemo", "login", "passwordHash", "passwordIsOneTime", "role", "sessionVersion" FROM "User";
DROP TABLE "User";
ALTER TABLE "new_User" RENAME TO "User";
CREATE UNIQUE INDEX "User_login_key" ON "User"("login");
CREATE INDEX "User_crewId_idx" ON "User"("crewId");
CREATE TABLE "new_Crew" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "name" TEXT NOT NULL,
    "isDemo" BOOLEAN NOT NULL DEFAULT false,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "instructorId" TEXT NOT NULL,
    "depotId" TEXT,
    CONSTRAINT "Crew_instructorId_fkey" FOREIGN KEY ("instructorId") REFERENCES "User" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "Crew_depotId_fkey" FOREIGN KEY ("depotId") REFERENCES "Depot" ("id") ON DELETE SET NULL ON UPDATE CASCADE
);
INSERT INTO "new_Crew" ("createdAt", "id", "instructorId", "isDemo", "name") SELECT "createdAt", "id", "instructorId", "isDemo", "name" FROM "Crew";
DROP TABLE "Crew";
ALTER TABLE "new_Crew" RENAME TO "Crew";
CREATE UNIQUE INDEX "Crew_instructorId_name_key" ON "Crew"("instructorId", "name");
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
    "dueAt" DATETIME,
    "recurs" BOOLEAN NOT NULL DEFAULT false,
    CONSTRAINT "Check_crewId_fkey" FOREIGN KEY ("crewId") REFERENCES "Crew" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "new_Check" ("attemptsAllowed", "blueprint", "closesAt", "createdAt", "crewId", "criticalFails", "id", "minutes", "opensAt", "passMark", "review", "reviewReleasedAt", "roomCode", "title", "validMonths", "waitMinutes") SELECT "attemptsAllowed", "blueprint", "closesAt", "createdAt", "crewId", "criticalFails", "id", "minutes", "opensAt", "passMark", "review", "reviewReleasedAt", "roomCode", "title", "validMonths", "waitMinutes" FROM "Check";
DROP TABLE "Check";
ALTER TABLE "new_Check" RENAME TO "Check";
CREATE INDEX "Check_crewId_idx" ON "Check"("crewId");
PRAGMA foreign_keys=ON;
PRAGMA defer_foreign_keys=OFF;

-- CreateIndex
CREATE UNIQUE INDEX "Depot_name_key" ON "Depot"("name");

-- CreateIndex
CREATE INDEX "Assignment_crewId_idx" ON "Assignment"("crewId");

-- CreateIndex
CREATE INDEX "Assignment_userId_idx" ON "Assignment"("userId");

-- CreateIndex
CREATE INDEX "TechnicalClass_crewId_heldAt_idx" ON "TechnicalClass"("crewId", "heldAt");

-- CreateIndex
CREATE INDEX "Attendance_userId_idx" ON "Attendance"("userId");

-- CreateIndex
CREATE INDEX "OwnQuestion_depotId_topic_idx" ON "OwnQuestion"("depotId", "topic");

-- CreateIndex
CREATE UNIQUE INDEX "PracticeAnswer_userId_sentAs_key" ON "PracticeAnswer"("userId", "sentAs");

