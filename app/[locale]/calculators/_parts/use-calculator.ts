import { useSearchParams } from "next/navigation";
import { useEffect, useRef, useState } from "react";
import { fromAddress, toAddress } from "./address";
import type { Calculator, Fields, Typed } from "./calculator";
import { evaluate, type Evaluation } from "./evaluate";

export interface Form<Result = unknown> extends Evaluation<Result> {
  typed: Typed;
  fields: Fields;
  set: (name: string, text: string) => void;
  replace: (typed: Typed) => void;
  /** Like `replace`, but the browser's Back returns to what was there. */
  open: (typed: Typed) => void;
}

const RETRY_MS = 1000;

/** Holds what is typed, keeps the address in step with it, and calculates. */
export function useCalculator<Result>(calculator: Calculator<Result>): Form<Result> {
  const search = useSearchParams().toString();
  const [typed, setTyped] = useState(() => fromAddress(calculator, search));
  const retry = useRef<number>(undefined);

  useEffect(() => {
    const { pathname } = window.location;
    function follow(): void {
      window.clearTimeout(retry.current);
      if (window.location.pathname === pathname) setTyped(fromAddress(calculator, window.location.search));
    }
    window.addEventListener("popstate", follow);
    return () => {
      window.removeEventListener("popstate", follow);
      window.clearTimeout(retry.current);
    };
  }, [calculator]);

  // Browsers ration changes of address: Safari throws and Chrome ignores them. A fast typist's is tried again.
  function write(address: string, method: "pushState" | "replaceState"): void {
    window.clearTimeout(retry.current);
    try {
      // Passing the router's own state keeps it from navigating on every keystroke.
      window.history[method](window.history.state, "", address);
    } catch (error) {
      if (!(error instanceof DOMException)) throw error;
    }
    if (window.location.search !== address) retry.current = window.setTimeout(() => write(address, method), RETRY_MS);
  }
  function show(next: Typed, method: "pushState" | "replaceState"): void {
    setTyped(next);
    write(toAddress(calculator, next), method);
  }

  return {
    ...evaluate(calculator, typed),
    typed,
    fields: calculator.fields(typed),
    set: (name, text) => show({ ...typed, [name]: text }, "replaceState"),
    replace: (next) => show(next, "replaceState"),
    open: (next) => show(next, "pushState"),
  };
}
