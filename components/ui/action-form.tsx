"use client";

import { useRouter } from "next/navigation";
import {
  createContext,
  use,
  useId,
  useState,
  useTransition,
  type ComponentProps,
  type ReactNode,
  type SubmitEvent,
} from "react";
import { useHydrated } from "../browser/use-hydrated";
import { Button, type Look } from "./button";
import { Notice } from "./signal";
import { useWording } from "./use-wording";

export type FormFields = Record<string, string>;

export interface FormError {
  code: string;
  field?: string;
  values?: Record<string, string | number>;
}

export type FormResult<Data> = { data: Data } | { error: FormError };

const ErrorContext = createContext<FormError | undefined>(undefined);

interface ActionFormProps<Data> {
  action: (fields: FormFields) => Promise<FormResult<Data>>;
  /** Sent along with what is typed. */
  fixed?: FormFields;
  submit: ReactNode;
  look?: Look;
  /** Asked before a step that cannot be undone. */
  confirm?: string;
  /** Without it, the page's data is reloaded. */
  onDone?: (data: Data, fields: FormFields) => unknown;
  className?: string;
  children?: ReactNode;
}

/** A form that keeps what was typed until it is accepted, and shows a refusal beside the field that caused it. */
export function ActionForm<Data>(props: ActionFormProps<Data>): ReactNode {
  const { action, fixed, submit, look, confirm, onDone, className = "space-y-4", children } = props;
  const words = useWording();
  const router = useRouter();
  const hydrated = useHydrated();
  const [error, setError] = useState<FormError>();
  const [pending, startTransition] = useTransition();

  function send(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (confirm && !window.confirm(confirm)) return;
    const form = event.currentTarget;
    const fields = { ...(Object.fromEntries(new FormData(form)) as FormFields), ...fixed };

    startTransition(async () => {
      const result = await action(fields).catch((): FormResult<Data> => ({ error: { code: "unreachable" } }));
      // Not `"data" in result`: an undefined value does not survive the trip from the server.
      if (!("error" in result)) {
        setError(undefined);
        form.reset();
        await (onDone ? onDone(result.data, fields) : router.refresh());
        return;
      }
      const input = form.elements.namedItem(result.error.field ?? "");
      setError(input ? result.error : { ...result.error, field: undefined });
      if (input instanceof HTMLElement) {
        input.closest("details")?.setAttribute("open", "");
        input.focus();
      }
    });
  }

  return (
    <form method="post" noValidate onSubmit={send} className={className}>
      <ErrorContext value={error}>{children}</ErrorContext>
      {error && !error.field && (
        <Notice tone="stop" role="alert">
          {words.error(error)}
        </Notice>
      )}
      <Button type="submit" look={look} disabled={pending || !hydrated}>
        {submit}
      </Button>
    </form>
  );
}

interface TextFieldProps extends ComponentProps<"input"> {
  name: string;
  label: ReactNode;
  hint?: ReactNode;
  /** A short box at the end of the label's line, for a small number. */
  inline?: boolean;
}

export function TextField({ label, hint, inline, ...input }: TextFieldProps): ReactNode {
  const words = useWording();
  const id = useId();
  const formError = use(ErrorContext);
  const error = formError?.field === input.name ? formError : undefined;
  return (
    <div className={`grid gap-x-3 gap-y-1 ${inline ? "grid-cols-[1fr_4.5rem] items-center" : "grid-cols-1"}`}>
      <div>
        <label htmlFor={id} className={inline ? "" : "font-medium"}>
          {label}
        </label>
        <p id={`${id}-hint`} className="text-sm text-muted">
          {hint}
        </p>
      </div>
      <input
        id={id}
        aria-invalid={!!error}
        aria-describedby={`${id}-hint ${id}-error`}
        className={`control w-full ${inline ? "text-center" : ""}`}
        {...input}
      />
      <p id={`${id}-error`} role="alert" className="col-span-full text-stop empty:hidden">
        {error && words.error(error)}
      </p>
    </div>
  );
}
