import { CircleAlert } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { ComponentProps, ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { useWording } from "@/components/ui/use-wording";
import { UNIT_SYMBOLS } from "@/lib/language/amounts";
import { LONGEST_ENTRY } from "@/lib/tasks/number-entry";
import type { Form } from "./use-calculator";

/** Faults that only these pages can find. The core's own are worded in `errors`. */
const PAGE_FAULTS = ["not-chosen", "unreadable-flag", "gradient-as-fraction"] as const;

// Keeps a control that takes the focus clear of the result bar.
export const BELOW_BAR = "scroll-mt-28 scroll-mb-16";

interface FieldProps {
  form: Form;
  name: string;
  label: string;
  hint?: string;
}

export const controlId = (name: string): string => `field-${name}`;

function controlProps({ form, name }: FieldProps): ComponentProps<"input"> & ComponentProps<"select"> {
  const id = controlId(name);
  return { id, name, "aria-invalid": name in form.faults, "aria-describedby": `${id}-fault ${id}-hint` };
}

export function FaultText({ children }: { children: ReactNode }): ReactNode {
  return (
    <p className="flex gap-1.5 pt-1 leading-snug text-stop">
      <CircleAlert className="mt-0.5 size-4.5 shrink-0" />
      <span className="min-w-0">{children}</span>
    </p>
  );
}

/** What is wrong with a field, and a button that enters the likeliest correction. */
function FaultNote({ form, name }: Pick<FieldProps, "form" | "name">): ReactNode {
  const t = useTranslations("calculators");
  const words = useWording();
  const fault = form.faults[name];
  const own = PAGE_FAULTS.find((code) => code === fault?.code);
  const nearest = fault?.values?.nearest === undefined ? "" : words.said(fault.values.nearest);
  function accept(): void {
    form.set(name, nearest);
    document.getElementById(controlId(name))?.focus();
  }
  return (
    <div className="col-span-full">
      <div id={`${controlId(name)}-fault`} aria-live="polite">
        {fault && <FaultText>{own ? t(`faults.${own}`, { nearest }) : words.error(fault)}</FaultText>}
      </div>
      {nearest && (
        <Button look="plain" onClick={accept} className={`mt-2 ${BELOW_BAR}`}>
          {t("useNearest", { nearest })}
        </Button>
      )}
    </div>
  );
}

function Notes({ form, name, hint }: FieldProps): ReactNode {
  return (
    <>
      <FaultNote form={form} name={name} />
      <p
        id={`${controlId(name)}-hint`}
        className="col-span-full text-sm leading-snug text-muted not-empty:pt-1 print:hidden"
      >
        {hint}
      </p>
    </>
  );
}

/** A number or a short text, in a box at the end of its label's line. */
export function Entry({
  list,
  placeholder,
  ...props
}: FieldProps & { list?: string; placeholder?: string }): ReactNode {
  const { form, name, label } = props;
  const locale = useLocale();
  const field = form.fields[name];
  if (!field) return null;
  const unit = field.type === "number" ? field.unit : undefined;
  return (
    <div className={`grid items-center gap-x-3 ${unit ? "grid-cols-[1fr_8rem]" : "grid-cols-[1fr_9.5rem]"}`}>
      <label htmlFor={controlId(name)} className="leading-snug font-medium">
        {[label, unit && UNIT_SYMBOLS[unit][locale]].filter(Boolean).join(",\u00a0")}
      </label>
      <input
        {...controlProps(props)}
        list={list}
        placeholder={placeholder}
        inputMode={unit && (unit === "count" ? "numeric" : "decimal")}
        autoComplete="off"
        spellCheck={false}
        maxLength={LONGEST_ENTRY}
        value={form.typed[name] ?? ""}
        onChange={(event) => form.set(name, event.target.value)}
        className={`control w-full font-medium placeholder:font-normal placeholder:text-muted ${BELOW_BAR}`}
      />
      <Notes {...props} />
    </div>
  );
}

interface SelectProps<Option> extends FieldProps {
  options: readonly Option[];
  nameOf: (option: Option) => string;
  /** What leaving an optional choice blank means. */
  blank?: string;
  /** For a choice that changes other fields too. */
  onPick?: (text: string) => void;
}

export function Select<Option extends string | number>(props: SelectProps<Option>): ReactNode {
  const { form, name, label, options, nameOf, blank, onPick = (text) => form.set(name, text) } = props;
  const t = useTranslations("calculators");
  if (!form.fields[name]) return null;
  const text = form.typed[name] ?? "";
  const isListed = options.some((option) => String(option) === text) || (text === "" && blank !== undefined);
  return (
    <div>
      <label htmlFor={controlId(name)} className="mb-1 block font-medium">
        {label}
      </label>
      <select
        {...controlProps(props)}
        value={text}
        onChange={(event) => onPick(event.target.value)}
        className={`control w-full truncate ${BELOW_BAR}`}
      >
        {!isListed && <option value={text}>{t("notChosen")}</option>}
        {blank && <option value="">{blank}</option>}
        {options.map((option) => (
          <option key={option} value={option}>
            {nameOf(option)}
          </option>
        ))}
      </select>
      <Notes {...props} />
    </div>
  );
}

export function Flag(props: FieldProps): ReactNode {
  const { form, name, label } = props;
  if (!form.fields[name]) return null;
  return (
    <div>
      <label className="flex min-h-11 cursor-pointer items-center gap-3 leading-snug font-medium">
        <input
          {...controlProps(props)}
          type="checkbox"
          checked={form.typed[name] === "true"}
          onChange={(event) => form.set(name, event.target.checked ? "true" : "")}
          className={`size-5 shrink-0 accent-accent ${BELOW_BAR}`}
        />
        {label}
      </label>
      <div className="-mt-1 pl-8">
        <Notes {...props} />
      </div>
    </div>
  );
}

export function FieldGroup({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className="space-y-4 print:break-inside-avoid">
      <h2 className="border-b pb-1 eyebrow">{title}</h2>
      {children}
    </section>
  );
}
