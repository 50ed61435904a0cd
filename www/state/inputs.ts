// Which inputs apply, by the same rules as the core's (src/calculators/frame/inputs.rs).

import { isRecord } from "../files.ts";
import type { Input } from "../types.ts";

/** The inputs that were given, each written as in a link. A list or a file is JSON text. */
export type Inputs = Readonly<Record<string, string>>;

/**
 * An input that applies. It has no text if it is optional and left out, or set aside for an
 * alternative.
 */
export interface Field {
  input: Input;
  text: string | undefined;
  /**
   * Its text once emptied. Undefined takes it out; "" keeps it empty, where a default would else
   * take its place.
   */
  cleared: "" | undefined;
}

export function asText(value: unknown): string {
  if (typeof value === "string") return value;
  if (isRecord(value) && typeof value.re === "number" && typeof value.im === "number") {
    return `${value.re} ${value.im < 0 ? "-" : "+"} j${Math.abs(value.im)}`;
  }
  return JSON.stringify(value);
}

export const asInputs = (given: Record<string, unknown>): Inputs =>
  Object.fromEntries(Object.entries(given).map(([key, value]) => [key, asText(value)]));

export const isOn = (text: string | undefined): boolean =>
  /^(true|yes|sí|1)$/i.test(text?.trim() ?? "");

export function choiceOf({ input, text }: Field): string | undefined {
  const ids = input.choices?.map((choice) => choice.id) ?? [];
  return (
    ids.find((id) => id === text) ??
    ids.find((id) => id.toLowerCase() === text?.trim().toLowerCase())
  );
}

function meets(field: Field | undefined, allowed: string[]): boolean {
  if (field?.text === undefined) return false;
  if (field.input.kind === "flag") return allowed.includes(String(isOn(field.text)));
  return allowed.length === 0 || allowed.includes(choiceOf(field) ?? "");
}

export function fieldsOf(declared: Input[], given: Inputs): Field[] {
  const fields = new Map<string, Field>();
  const applies = ({ when }: Input): boolean =>
    when.every(({ key, is }) => meets(fields.get(key), is));
  for (const input of declared) {
    if (!applies(input)) continue;
    const alternatives = declared.filter(({ group }) => group === input.group);
    const governed = declared.some(
      (other) => other.governs?.includes(input.key) && other.key in given,
    );
    const setAside = governed || alternatives.some(({ key }) => key in given);
    const text = given[input.key] ?? (setAside ? undefined : (input.default ?? undefined));
    const hasDefault =
      !governed && alternatives.some((other) => other.default != null && applies(other));
    fields.set(input.key, {
      input,
      text,
      cleared: text !== undefined && hasDefault ? "" : undefined,
    });
  }
  return [...fields.values()];
}

/** Without parsing what may be megabytes. */
const fileName = (json: string | undefined): string | undefined =>
  json?.match(/^\{"name":"(.*?)","/)?.[1];

/**
 * Makes the changes, where undefined takes an input out. Their alternatives go, as does what no
 * longer applies.
 */
export function withChanges(
  declared: Input[],
  given: Inputs,
  changes: Record<string, string | undefined>,
): Inputs {
  const next = { ...given };
  for (const [key, text] of Object.entries(changes)) {
    if (text === undefined) {
      delete next[key];
      continue;
    }
    const { group, governs = [] } = declared.find((input) => input.key === key) ?? {};
    if (fileName(text) !== fileName(given[key]))
      for (const governed of governs) if (!(governed in changes)) delete next[governed];
    for (const rival of declared) if (rival.group === group) delete next[rival.key];
    next[key] = text;
  }
  // One key may stand for another quantity after a change, as a part's value does when its kind
  // changes.
  const before = fieldsOf(declared, given);
  for (const { input } of fieldsOf(declared, next)) {
    const other = before.some(
      (old) => old.input.key === input.key && old.input.base_unit !== input.base_unit,
    );
    if (other && !(input.key in changes)) delete next[input.key];
  }
  // Twice, since an input that goes may have been setting aside another's default.
  const applying = (inputs: Inputs): Inputs =>
    Object.fromEntries(
      fieldsOf(declared, inputs).flatMap(({ input: { key } }) =>
        key in inputs ? [[key, inputs[key] ?? ""]] : [],
      ),
    );
  return applying(applying(next));
}

export const sameInputs = (a: Inputs, b: Inputs): boolean =>
  Object.keys(a).length === Object.keys(b).length &&
  Object.keys(a).every((key) => a[key] === b[key]);
