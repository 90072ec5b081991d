import { notFound } from "next/navigation";

/** Brings every unknown address to the site's own not-found page, in the reader's language. */
export default function Missing(): never {
  notFound();
}
