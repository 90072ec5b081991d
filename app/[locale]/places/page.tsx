import type { ReactNode } from "react";
import { titled } from "@/app/_server/page-title";
import { Places } from "@/components/reference/places";

export const generateMetadata = titled("reference.places.title");

export default async function PlacesPage({ searchParams }: PageProps<"/[locale]/places">): Promise<ReactNode> {
  return <Places query={String((await searchParams).q ?? "")} />;
}
