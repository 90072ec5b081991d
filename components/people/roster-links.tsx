import { Upload } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ButtonLink } from "../ui/button";
import { ExportLinks } from "../ui/export-links";

/** A crew's list of people, in and out. */
export function RosterLinks({ crew, isEmpty }: { crew: string; isEmpty: boolean }): ReactNode {
  const t = useTranslations("roster");
  return (
    <div className="flex flex-wrap gap-2">
      <ButtonLink href={`/import?crew=${crew}`} look={isEmpty ? "primary" : "plain"}>
        <Upload />
        {t("linkShort")}
      </ButtonLink>
      {!isEmpty && <ExportLinks href={`/crews/${crew}/roster`} />}
    </div>
  );
}
