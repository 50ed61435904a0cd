// What a link or an element's attributes ask to be opened.

import type { Say } from "../texts/index.ts";
import type { Calculator } from "../types.ts";
import { type Inputs, withChanges } from "./inputs.ts";
import { LINK_VERSION, listOf, type ReadLink } from "./link.ts";
import { excerpt } from "./session.ts";

export interface Opening {
  inputs: Inputs;
  notices: string[];
}

/**
 * A link that has inputs or a version means exactly that request. A bare one opens the first
 * preset.
 */
export function openingOf(
  { inputs, options, damaged }: ReadLink,
  calculator: Calculator,
  say: Say,
): Opening {
  const notices = damaged.map((part) => say("notice-unreadable", { part: excerpt(part) }));
  if (Number(options.v) > LINK_VERSION) notices.push(say("notice-newer-link"));
  for (const key of listOf(options.omitted) ?? []) {
    const name = calculator.inputs.find((input) => input.key === key)?.label ?? key;
    if (!(key in inputs)) notices.push(say("notice-omitted", { name }));
  }
  const named = [...(listOf(options.show) ?? []), ...(listOf(options.lock) ?? [])];
  for (const key of named.filter(
    (name) => !calculator.inputs.some((input) => input.key === name),
  )) {
    notices.push(say("notice-unknown-name", { name: excerpt(key) }));
  }

  const bare = Object.keys(inputs).length === 0 && options.v === undefined;
  const preset = calculator.presets.find(({ id }, index) =>
    options.preset ? id === options.preset : bare && !index,
  );
  if (options.preset && !preset)
    notices.push(say("notice-unknown-name", { name: excerpt(options.preset) }));
  return {
    inputs: preset
      ? { ...withChanges(calculator.inputs, preset.inputs, inputs), ...inputs }
      : inputs,
    notices,
  };
}
