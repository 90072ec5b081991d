import Image from "next/image";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { titled } from "@/app/_server/page-title";
import { HiddenFromLearners } from "@/components/site/hidden-from-learners";
import { ButtonLink } from "@/components/ui/button";
import { Page } from "@/components/ui/page";
import { PrintButton } from "@/components/ui/print-button";
import assign from "@/content/guide/assign.jpg";
import attention from "@/content/guide/attention.jpg";
import disputes from "@/content/guide/disputes.jpg";
import people from "@/content/guide/people.jpg";
import questions from "@/content/guide/questions.jpg";
import readiness from "@/content/guide/readiness.jpg";
import room from "@/content/guide/room.jpg";
import teach from "@/content/guide/teach.jpg";

export const generateMetadata = titled("guide.title");

const PICTURES = { people, assign, room, disputes, attention, readiness, teach, questions };

export default function Guide(): ReactNode {
  const t = useTranslations("guide");
  return (
    <Page title={t("title")} lead={t("lead")} width="desk">
      <ol className="space-y-10">
        {(Object.keys(PICTURES) as (keyof typeof PICTURES)[]).map((step, at) => (
          <li
            key={step}
            className="grid break-inside-avoid items-start gap-x-8 gap-y-4 border-t pt-6 sm:grid-cols-[1fr_18rem] print:grid-cols-[1fr_16rem]"
          >
            <div className="space-y-3">
              <h2 className="text-xl font-semibold">
                {at + 1}. {t(`${step}.title`)}
              </h2>
              <p>{t(`${step}.first`)}</p>
              <p>{t(`${step}.second`)}</p>
            </div>
            <Image
              src={PICTURES[step]}
              alt={t(`${step}.picture`)}
              unoptimized
              className="w-full max-w-sm rounded-xl border"
            />
          </li>
        ))}
      </ol>
      <div className="flex flex-wrap gap-3">
        <HiddenFromLearners>
          <ButtonLink href="/import">{t("begin")}</ButtonLink>
        </HiddenFromLearners>
        <PrintButton />
      </div>
    </Page>
  );
}
