// What the browser keeps for the user. Storage may be full or forbidden, and the page works without
// it.

import { isRecord, parseJson } from "../files.ts";

const STORAGE_VERSION = 1;
type Area = "localStorage" | "sessionStorage";

export function stored(area: Area, name: string): Record<string, unknown> {
  try {
    const record = parseJson(window[area].getItem(`boresight.${name}`));
    return isRecord(record) && record.version === STORAGE_VERSION ? record : {};
  } catch {
    return {};
  }
}

export function store(area: Area, name: string, record: object | undefined): void {
  try {
    window[area].removeItem(`boresight.${name}`);
    if (record)
      window[area].setItem(
        `boresight.${name}`,
        JSON.stringify({ version: STORAGE_VERSION, ...record }),
      );
  } catch {
    // It then lasts only as long as the page does.
  }
}
