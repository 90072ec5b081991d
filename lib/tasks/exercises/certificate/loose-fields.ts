import type { Field, Worksheet } from "../worksheet";
import { isBlank } from "./form";

/** The fields that do not stand in a blank of the sheet's ВУ-45. */
export function looseFields({ certificate, fields }: Worksheet): Field[] {
  return fields.filter(({ name, type }) => !(certificate && type === "number" && isBlank(name)));
}
