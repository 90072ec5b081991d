CREATE INDEX "AuditEntry_subjectId_idx" ON "AuditEntry"("subjectId");

-- The one change allowed: once the log itself records a person's erasure, their name and the reasons given about them
-- may be blanked.
DROP TRIGGER "AuditEntry_no_update";

CREATE TRIGGER "AuditEntry_no_update" BEFORE UPDATE ON "AuditEntry"
WHEN NOT (
  NEW."id" = OLD."id" AND NEW."at" = OLD."at" AND NEW."actorId" = OLD."actorId" AND NEW."event" = OLD."event"
  AND NEW."checkId" IS OLD."checkId" AND NEW."subjectId" IS OLD."subjectId" AND NEW."isDemo" = OLD."isDemo"
  AND (NEW."actorName" = OLD."actorName" OR NEW."actorName" = '' AND EXISTS (
    SELECT 1 FROM "AuditEntry" WHERE "subjectId" = OLD."actorId" AND "event" = '{"action":"people","change":"erased"}'
  ))
  AND (NEW."reason" = OLD."reason" OR NEW."reason" = '' AND EXISTS (
    SELECT 1 FROM "AuditEntry" WHERE "subjectId" = OLD."subjectId" AND "event" = '{"action":"people","change":"erased"}'
  ))
)
BEGIN SELECT RAISE(ABORT, 'The audit log is append-only'); END;
