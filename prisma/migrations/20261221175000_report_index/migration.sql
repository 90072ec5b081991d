CREATE INDEX "AttemptItem_reports_idx" ON "AttemptItem"("attemptId", "topic", "points", "mistakes", "taskId", "position");
