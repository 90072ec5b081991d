import type { View } from ".";
import { isAsked } from "./exercises/worksheet";
import type { Answer } from "./task";

/** Whether nothing that must be filled is still empty. It is judged from the view, so it tells nothing of the key. */
export function isComplete(view: View, answer: Answer): boolean {
  const filled = (fields: string[]): boolean => fields.every((field) => answer[field]?.trim());
  if ("played" in view) return view.played.scene.finished;
  if ("fields" in view)
    return filled(view.fields.filter((field) => !field.optional && isAsked(field, answer)).map(({ name }) => name));
  if (view.kind === "ordering") return answer.order?.split(",").length === view.items.length;
  if (view.kind === "matching") return filled(view.lefts.map((_, at) => `match${at}`));
  return filled(Object.keys(view.numberFields));
}
