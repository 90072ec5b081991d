import { downloadResponse } from "@/lib/runtime/download";

export function pdfResponse(pdf: Uint8Array, fileName: string): Response {
  return downloadResponse(pdf, fileName, { extension: "pdf", type: "application/pdf" });
}
