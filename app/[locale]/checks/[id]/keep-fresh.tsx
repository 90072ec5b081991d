"use client";

import { useRouter } from "next/navigation";
import { useEffect } from "react";

const EVERY_MS = 5000;

/** Reloads the page's data while it is in view. What is open or typed stays as it is. */
export function KeepFresh(): null {
  const router = useRouter();
  useEffect(() => {
    // A refresh that fails replaces the page with the browser's error, so the server is asked first.
    async function refresh(): Promise<void> {
      const reply = document.visibilityState === "visible" && (await fetch("/api/health").catch(() => undefined));
      if (reply && reply.ok) router.refresh();
    }
    const timer = setInterval(() => void refresh(), EVERY_MS);
    return () => clearInterval(timer);
  }, [router]);
  return null;
}
