import type { View } from ".";
import type { Answer } from "./task";

/** Whether nothing that must be filled is still empty. It is judged from the view, so it tells nothing of the key. */
export function isComplete(view: View, answer: Answer): boolean {
  const filled = (...fields: string[]): boolean => fields.every((field) => answer[field]?.trim());
  switch (view.kind) {
    case "ordering":
      return answer.order?.split(",").length === view.items.length;
    case "matching":
      return filled(...view.lefts.map((_, at) => `match${at}`));
    case "speed":
      return filled("forcePerHundred", "verdict") && (answer.verdict === "forbidden" || filled("speed"));
    default:
      // A field with `@` is a row of the certificate, and most rows stay empty.
      return filled(...Object.keys(view.numberFields).filter((field) => !field.includes("@")));
  }
}
