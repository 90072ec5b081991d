import { useSyncExternalStore } from "react";

const never = (): (() => void) => () => undefined;

/** False until the page's scripts run. What is typed or pressed before that would go nowhere. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}
