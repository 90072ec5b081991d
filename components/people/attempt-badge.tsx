import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { AttemptSummary } from "@/lib/exams/attempt-summary";
import { Badge } from "../ui/signal";

export function AttemptBadge({ attempt }: { attempt?: AttemptSummary }): ReactNode {
  const t = useTranslations("sitting.status");
  if (!attempt) return <Badge>{t("notBegun")}</Badge>;
  if (!attempt.result) return <Badge tone="info">{t("open")}</Badge>;
  const state = attempt.result.passed ? attempt.result.certificate?.state : undefined;
  if (state === "revoked" || state === "expired") return <Badge tone="caution">{t(state)}</Badge>;
  return attempt.result.passed ? <Badge tone="go">{t("passed")}</Badge> : <Badge tone="stop">{t("failed")}</Badge>;
}
