// The link: `#/prime-focus?diameter=1.2m&_v=1`. A name that begins with `_` is an option, and any
// other an input.

import type { Inputs } from "./inputs.ts";

export const LINK_VERSION = 1;
/** An input longer than this, as a file may be, is left out of a link. */
const LONGEST_INPUT = 20_000;

export const OPTIONS = [
  "v",
  "lang",
  "theme",
  "preset",
  "show",
  "lock",
  "values",
  "figures",
  "panels",
  "exercise",
  "seed",
  "omitted",
  "tour",
] as const;
export type Options = { [name in (typeof OPTIONS)[number]]?: string | undefined };

export interface Link {
  /** Empty for the home page. */
  calculator: string;
  inputs: Inputs;
  options: Options;
}

export interface ReadLink extends Link {
  /** The parts that could not be read, as they were written. */
  damaged: string[];
}

function decode(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

/** A plus sign stays one, as in `50+20j`. */
export function readLink(hash: string): ReadLink {
  const [, path = "", query = ""] = /^#?\/?([^?]*)\??(.*)$/s.exec(hash) ?? [];
  const inputs = new Map<string, string>();
  const options: Options = {};
  const damaged: string[] = [];
  // Some editors escape a link twice.
  for (const part of query.split(/&(?:amp;)?/).filter(Boolean)) {
    const [, name, value] = (/^([^=]+)=(.*)$/s.exec(part) ?? []).map(decode);
    const option = OPTIONS.find((known) => `_${known}` === name);
    if (name === undefined || value === undefined) damaged.push(part);
    else if (option) options[option] = value;
    else if (name.startsWith("_") || (inputs.has(name) && inputs.get(name) !== value))
      damaged.push(part);
    else inputs.set(name, value);
  }
  const calculator = (decode(path) ?? path).replace(/\/$/, "");
  return { calculator, inputs: Object.fromEntries(inputs), options, damaged };
}

/** Brackets and quotes are escaped too, since they would end a link in Markdown or HTML. */
const encode = (text: string): string =>
  encodeURIComponent(text.replace(/\p{Surrogate}/gu, "\ufffd"))
    .replace(/[()'!*]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`)
    .replaceAll("%2C", ",");

export const omittedFromLink = (inputs: Inputs): string[] =>
  Object.keys(inputs).filter((key) => (inputs[key] ?? "").length > LONGEST_INPUT);

export function writeLink({ calculator, inputs, options }: Link): string {
  const omitted = omittedFromLink(inputs);
  const all: Options = {
    ...options,
    omitted: omitted.join() || undefined,
    v: String(LINK_VERSION),
  };
  const parts = [
    ...Object.entries(inputs).filter(([key]) => !omitted.includes(key)),
    ...Object.entries(all).map(([name, value]) => [`_${name}`, value]),
  ];
  const query = parts.flatMap(([name = "", value]) =>
    value === undefined ? [] : `${encode(name)}=${encode(value)}`,
  );
  return `#/${encode(calculator)}?${query.join("&")}`;
}

/** Undefined when the option is absent, which differs from an empty list. */
export const listOf = (option: string | undefined): string[] | undefined =>
  option?.split(/[\s,]+/).filter(Boolean);
