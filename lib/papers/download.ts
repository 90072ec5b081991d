/** File systems allow 255 bytes, and a browser may add « (1)» and a suffix while it downloads. */
const LONGEST_STEM_BYTES = 220;
const FALLBACK_STEM = "document";

const trimmed = (stem: string): string => stem.replace(/\s+/g, " ").replace(/^[ .,]+|[ .,]+$/g, "");

/** The name without its extension, and without what a header or a file system would misread. */
function safeStem(fileName: string): string {
  const stem = fileName
    .normalize("NFC")
    .replace(/\.pdf$/i, "")
    .replace(/[\p{Cf}\p{Cs}]/gu, "")
    .replace(/[\p{Cc}"*/:<>?\\|]/gu, " ");
  const tidy = trimmed(stem);
  // `encodeInto` stops before a character that does not fit whole.
  const { read } = new TextEncoder().encodeInto(tidy, new Uint8Array(LONGEST_STEM_BYTES));
  return trimmed(tidy.slice(0, read)) || FALLBACK_STEM;
}

/** RFC 5987 allows fewer bare characters than a URL does. */
function extendedValue(text: string): string {
  const escaped = (sign: string): string => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`;
  return `UTF-8''${encodeURIComponent(text).replace(/['()*]/g, escaped)}`;
}

/** Sends a PDF as a download (RFC 6266). The name gets `.pdf` if it lacks it. */
export function pdfResponse(pdf: Uint8Array, fileName: string): Response {
  const stem = safeStem(fileName);
  const asciiStem = /^[\w .,()-]+$/.test(stem) ? stem : FALLBACK_STEM;
  return new Response(new Uint8Array(pdf), {
    headers: {
      "Content-Type": "application/pdf",
      "Content-Length": String(pdf.byteLength),
      "Content-Disposition": `attachment; filename="${asciiStem}.pdf"; filename*=${extendedValue(`${stem}.pdf`)}`,
      "Cache-Control": "no-store",
    },
  });
}
