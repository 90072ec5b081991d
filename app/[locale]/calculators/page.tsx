import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { titled } from "@/app/_server/page-title";
import { Link } from "@/components/ui/link";
import { Page } from "@/components/ui/page";
import type { RuleId } from "@/lib/rules/calculations";
import { ExerciseEmblem } from "../practice/exercise-emblem";

export const generateMetadata = titled("calculators.title");

const RULES: RuleId[] = ["certificate", "speed", "skids", "wheel-flat"];

export default function Calculators(): ReactNode {
  const t = useTranslations("calculators");
  return (
    <Page title={t("title")} lead={t("lead")} width="wide">
      <ul className="grid gap-3 md:grid-cols-2">
        {RULES.map((rule) => (
          <li key={rule}>
            <Link
              href={`/calculators/${rule}`}
              className="flex h-full items-center gap-4 sheet p-4 hover:border-accent md:p-6"
            >
              <ExerciseEmblem id={rule} />
              <span className="min-w-0 leading-snug">
                <span className="block text-lg leading-tight font-semibold">{t(`${rule}.title`)}</span>
                <span className="mt-1 block text-muted">{t(`${rule}.summary`)}</span>
              </span>
            </Link>
          </li>
        ))}
      </ul>
      <p className="max-w-[42rem] text-muted">{t("sharing")}</p>
    </Page>
  );
}
