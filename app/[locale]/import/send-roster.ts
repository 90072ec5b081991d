import type { Reply } from "@/components/browser/send-json";

export interface Source {
  body: Blob;
  query: Record<string, string>;
}

/** No time limit: a large list takes a while, and an answer given up on would lose its passwords. */
export async function sendRoster<Data>(step: "preview" | "import", { body, query }: Source): Promise<Reply<Data>> {
  try {
    const response = await fetch(`/api/roster/${step}?${new URLSearchParams(query)}`, { method: "POST", body });
    const json: unknown = await response.json();
    return response.ok ? { data: json as Data } : { refusal: (json as { error?: Reply<Data>["refusal"] }).error };
  } catch {
    return {};
  }
}
