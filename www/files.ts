// Files on their way in and out of the page.

export type FileContents = { name: string; text: string } | { name: string; base64: string };

/** Nothing larger is read into memory at all. Each format has its own limit below this. */
export const MOST_FILE_BYTES = 100e6;

/** The bytes reach the core unchanged, since it is the core that knows encodings. */
export async function readFile(file: Blob): Promise<FileContents> {
  const name = file instanceof File ? file.name : "";
  const bytes = new Uint8Array(await file.arrayBuffer());
  try {
    return { name, text: new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes) };
  } catch {
    let binary = "";
    for (let start = 0; start < bytes.length; start += 0x4000) {
      binary += String.fromCharCode(...bytes.subarray(start, start + 0x4000));
    }
    return { name, base64: btoa(binary) };
  }
}

/**
 * The text of a file in UTF-8, or in UTF-16 with a byte-order mark, as editors on Windows save it.
 */
export async function readText(file: Blob): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return new TextDecoder({ 255: "utf-16le", 254: "utf-16be" }[bytes[0] ?? 0] ?? "utf-8").decode(
    bytes,
  );
}

export function saveFile(name: string, contents: Blob): void {
  const url = URL.createObjectURL(contents);
  Object.assign(document.createElement("a"), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

/** Undefined if the text is not JSON. */
export function parseJson(text: string | null | undefined): unknown {
  try {
    return JSON.parse(text ?? "");
  } catch {
    return undefined;
  }
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
