import { readFile } from "../files.ts";

/** Takes the request as it is now, though its files are read later. */
export async function toJson(request: unknown): Promise<string> {
  const files: Blob[] = [];
  const mark = `file ${Math.random()}`;
  const json = JSON.stringify(request ?? null, (_, value: unknown) => {
    if (value instanceof Blob) return files.push(value) && mark;
    // JSON would turn these into null.
    return typeof value === "number" && !Number.isFinite(value)
      ? String(value).replace("Infinity", "inf")
      : value;
  });
  const contents = await Promise.all(files.map(readFile));
  return files.length ? json.replaceAll(`"${mark}"`, () => JSON.stringify(contents.shift())) : json;
}
