import { Download } from "lucide-react";
import { useLocale } from "next-intl";
import type { ComponentProps, ReactNode } from "react";
import { Link } from "./link";

const LOOKS = {
  primary: "px-4 border-accent bg-accent text-on-accent hover:opacity-90",
  plain: "px-4 border-edge bg-sheet text-ink hover:bg-shade",
  icon: "min-w-11 px-2 border-transparent text-accent hover:bg-accent-soft",
};

export type Look = keyof typeof LOOKS;

function classes(look: Look, more: string): string {
  return `inline-flex min-h-11 items-center justify-center gap-2 rounded-lg border py-1.5 text-center font-medium disabled:opacity-50 print:hidden [&>svg]:size-5 [&>svg]:shrink-0 ${LOOKS[look]} ${more}`;
}

export function Button({
  look = "primary",
  className = "",
  ...props
}: ComponentProps<"button"> & { look?: Look }): ReactNode {
  return <button type="button" className={classes(look, className)} {...props} />;
}

/** A link to a file that the server makes, in the reader's language. */
export function DownloadLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  const locale = useLocale();
  return (
    <a href={`/api${href}${href.includes("?") ? "&" : "?"}lang=${locale}`} className={classes("plain", "")}>
      <Download />
      {children}
    </a>
  );
}

export function ButtonLink({
  look = "primary",
  className = "",
  ...props
}: ComponentProps<typeof Link> & { look?: Look }): ReactNode {
  return <Link className={classes(look, className)} {...props} />;
}
