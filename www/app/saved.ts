// A result as a JSON file, which opens again.

import { isRecord, MOST_FILE_BYTES, parseJson, readText, saveFile } from "../files.ts";
import { asInputs } from "../state/inputs.ts";
import type { Link } from "../state/link.ts";
import type { Say } from "../texts/index.ts";
import type { Result } from "../types.ts";

/** As `RESULT_VERSION` in the core. */
const RESULT_VERSION = 1;

export function saveResult(result: Result): void {
  saveFile(
    `${result.calculator}.json`,
    new Blob([JSON.stringify(result)], { type: "application/json" }),
  );
}

/** The request that a saved result or a bare request holds, or else what is wrong with the file. */
export async function readResult(file: File, say: Say): Promise<Link | string> {
  if (file.size > MOST_FILE_BYTES) return say("file-too-large", { most: MOST_FILE_BYTES / 1e6 });
  const saved = parseJson(await readText(file).catch(() => ""));
  const inputs = isRecord(saved) && (saved.inputs ?? {});
  if (!isRecord(saved) || typeof saved.calculator !== "string" || !isRecord(inputs))
    return say("not-a-result", { name: file.name });
  if (Number(saved.version) > RESULT_VERSION) return say("newer-result", { name: file.name });
  return { calculator: saved.calculator, inputs: asInputs(inputs), options: {} };
}
