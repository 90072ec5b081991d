import type { Calculator, Typed } from "./calculator";

/** What an address holds. One that names none of the calculator's fields opens the worked example. */
export function fromAddress(calculator: Calculator<unknown>, search: string): Typed {
  // A text box cannot show a line break, and what is calculated must be what is seen.
  const given = Object.fromEntries(
    Array.from(new URLSearchParams(search), ([name, text]) => [name, text.replace(/\p{Cc}/gu, " ")]),
  );
  const typed = calculator.tidy?.(given) ?? given;
  const fields = calculator.fields(typed);
  const isOurs = Object.keys(given).some((name) => Object.hasOwn(fields, name));
  return isOurs ? typed : calculator.example;
}

/** A required field is written even when blank, or an emptied form would come back as the example. */
export function toAddress(calculator: Calculator<unknown>, typed: Typed): string {
  const entries = Object.entries(calculator.fields(typed)).flatMap(([name, field]) =>
    typed[name] || !field.optional ? [[name, typed[name] ?? ""]] : [],
  );
  return `?${new URLSearchParams(entries)}`;
}
