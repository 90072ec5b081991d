import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { CoreTable } from "@/components/tables/core-table";
import { BackLink } from "@/components/ui/page";
import { TABLE_IDS, type TableId } from "@/lib/rules/table-ids";

type Props = PageProps<"/[locale]/handbook/[table]">;

export const dynamicParams = false;
export const generateStaticParams = (): { table: string }[] => TABLE_IDS.map((table) => ({ table }));

async function tableOf({ params }: Props): Promise<TableId> {
  const { table } = await params;
  return TABLE_IDS.find((id) => id === table) ?? notFound();
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  return { title: (await getTranslations("tables.titles"))(await tableOf(props)) };
}

export default async function TablePage(props: Props): Promise<ReactNode> {
  const [id, t] = await Promise.all([tableOf(props), getTranslations()]);
  return (
    <div className="mx-auto max-w-[44rem] px-4 pt-2 pb-12 sm:pt-6">
      <BackLink href="/handbook" label={t("reference.handbook.title")} />
      <h1 className="sr-only">{t(`tables.titles.${id}`)}</h1>
      <CoreTable id={id} />
    </div>
  );
}
