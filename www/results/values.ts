// A result's values: a few shown large, and all of them by group.

import { html, nothing, type TemplateResult } from "lit";
import type { Result, Value } from "../types.ts";
import type { Content } from "../ui/controls.ts";
import type { Context } from "../ui/part.ts";
import { picked } from "../ui/selection.ts";
import { difference } from "./difference.ts";

type Entry = [key: string, value: Value];

/**
 * A browser would also break a line after a slash, a sign or an angle mark, in the middle of a
 * number.
 */
const words = (text: string): (string | TemplateResult)[] =>
  text.split(/( )/).map((word) => (word === " " ? word : html`<span>${word}</span>`));

/** `keys` are those that an instructor chose. */
export function headlines(result: Result, keys: string[] | undefined): Content {
  const all = Object.entries(result.values);
  const shown = keys
    ? picked(all, keys, ([key]) => key)
    : all.filter(([, value]) => value.headline);
  const card = ([key, { label, text }]: Entry): TemplateResult =>
    html`<div data-value=${key} class=${text.length > 15 ? "long" : ""}>
      <dt title=${label}>${label}</dt><dd>${words(text)}</dd></div>`;
  return shown.length ? html`<dl class="headlines">${shown.map(card)}</dl>` : nothing;
}

export function valueTables({ say, language }: Context, result: Result): TemplateResult {
  const all = Object.entries(result.values);
  const row = ([key, value]: Entry): TemplateResult => {
    const exact = result.values[value.estimates ?? ""];
    const gap = exact && difference(exact, value, language);
    const note = gap
      ? html`<small>${say("estimate-off", { gap, exact: exact.text })}</small>`
      : nothing;
    return html`<tr data-value=${key}>
      <th scope="row">${value.label}</th><td>${value.text}${note}</td></tr>`;
  };
  const table = (group: string): TemplateResult =>
    html`<table class="values">
      <caption ?hidden=${!group}>${group}</caption>
      <tbody>${all.filter(([, value]) => value.group === group).map(row)}</tbody>
    </table>`;
  return html`<div class="value-groups">
    ${[...new Set(all.map(([, value]) => value.group))].map(table)}</div>`;
}
