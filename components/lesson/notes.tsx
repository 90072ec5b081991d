"use client";

import { X } from "lucide-react";
import { useTranslations } from "next-intl";
import { useEffect, useState, type ReactNode } from "react";
import { Link } from "../ui/link";

interface Note {
  title?: string;
  note?: string;
  dispute?: string;
}

/** The one panel in which every norm, citation and abbreviation of a lesson opens. It leaves the text in view. */
export function NotePanel(): ReactNode {
  const t = useTranslations("lesson");
  const [open, setOpen] = useState<Note>();

  useEffect(() => {
    function onClick({ target }: Event): void {
      if (!(target instanceof Element) || target.closest("#note-panel")) return;
      const noted = target.closest<HTMLElement>("[data-note]");
      setOpen(noted ? { ...noted.dataset } : undefined);
    }
    function onKey(event: KeyboardEvent): void {
      if (event.key === "Escape") setOpen(undefined);
      if (
        !["Enter", " "].includes(event.key) ||
        !(event.target instanceof Element) ||
        !event.target.matches("[data-note]")
      )
        return;
      event.preventDefault();
      onClick(event);
    }
    document.addEventListener("click", onClick);
    document.addEventListener("keydown", onKey);
    return () => {
      document.removeEventListener("click", onClick);
      document.removeEventListener("keydown", onKey);
    };
  }, []);

  return (
    <div id="note-panel" role="status" className="fixed inset-x-2 bottom-2 z-20 mx-auto max-w-xl print:hidden">
      {open && (
        <div className="flex items-start rounded-xl border border-accent bg-sheet py-2 pl-4 shadow-[0_8px_40px_rgb(0_0_0/0.3)]">
          <div className="min-w-0 flex-1 py-2 leading-snug">
            <p className="font-semibold">{open.title}</p>
            <p className="mt-1">{open.note}</p>
            {open.dispute && (
              <Link href={`/edition#${open.dispute}`} className="inline-flex min-h-11 items-center link">
                {t("disputedNorm")}
              </Link>
            )}
          </div>
          <button
            type="button"
            aria-label={t("close")}
            onClick={() => setOpen(undefined)}
            className="grid size-11 shrink-0 place-items-center"
          >
            <X className="size-5" />
          </button>
        </div>
      )}
    </div>
  );
}
