import type { Amount } from "@/lib/rules/quantities/quantity";

/** Words as data: a message and what to put in it. The edge puts it into the reader's language. */
export interface Phrase {
  key: string;
  values?: Record<string, Said>;
}

/** A string stands as it is in every language, like a locomotive's series or a station's name. */
export type Said = Phrase | Amount | number | string;

export type Say = (key: string, values?: Phrase["values"]) => Phrase;

export function phrasesOf(namespace: string): Say {
  return (key, values) => (values ? { key: `${namespace}.${key}`, values } : { key: `${namespace}.${key}` });
}
