import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "../ui/signal";

export function ScoreBadge({ score }: { score: string }): ReactNode {
  const t = useTranslations("task.score");
  if (score === "1") return <Badge tone="go">{t("full")}</Badge>;
  if (score === "0") return <Badge tone="stop">{t("none")}</Badge>;
  const [earned = 0, of = 1] = score.split("/").map(Number);
  return <Badge tone="caution">{t("part", { percent: Math.floor((100 * earned) / of) })}</Badge>;
}
