import { RefreshCw } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DrillPractice } from "@/components/drills/drill-practice";
import { ButtonLink } from "@/components/ui/button";
import { Page } from "@/components/ui/page";
import { generateDrill, present } from "@/lib/tasks";
import type { DrillId } from "@/lib/tasks/drills/ids";
import { TaskFooter } from "./task-footer";

export function DrillPage({ id, seed, another }: { id: DrillId; seed: number; another: string }): ReactNode {
  const t = useTranslations();
  const view = present(generateDrill(id, seed), useLocale());
  return (
    <Page title={view.title} back={{ href: "/practice", label: t("lesson.practice.title") }} width="wide">
      <div className="-mx-4 border-y bg-sheet p-4 sm:mx-0 sm:rounded-xl sm:border sm:p-8">
        <DrillPractice key={seed} seed={seed} view={view}>
          <ButtonLink href={another} className="max-sm:w-full">
            <RefreshCw />
            {t("lesson.practice.another")}
          </ButtonLink>
        </DrillPractice>
      </div>
      <TaskFooter id={id} seed={seed} />
    </Page>
  );
}
