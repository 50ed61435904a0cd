// The items of an input that is a list.

import { isRecord, parseJson } from "../files.ts";
import type { Input } from "../types.ts";
import { asInputs, asText, type Field, type Inputs, withChanges } from "./inputs.ts";

/** An item may be written as a bare value or an array, for the first fields in order. */
export function itemOf(fields: Input[], item: unknown): Inputs {
  if (isRecord(item) && !("re" in item)) return asInputs(item);
  const values = Array.isArray(item) ? item : [item];
  return Object.fromEntries(
    values.map((value, index) => [fields[index]?.key ?? `#${index + 1}`, asText(value)]),
  );
}

export function itemsOf({ input, text }: Field): Inputs[] {
  const list = parseJson(text);
  return Array.isArray(list) ? list.map((item) => itemOf(input.fields ?? [], item)) : [];
}

/** The list's text with one item changed. */
export function changeItem(
  list: Field,
  index: number,
  changes: Record<string, string | undefined>,
): string {
  const changed = (item: Inputs): Inputs => withChanges(list.input.fields ?? [], item, changes);
  return JSON.stringify(
    itemsOf(list).map((item, place) => (place === index ? changed(item) : item)),
  );
}
