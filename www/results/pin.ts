// A pinned result, and the table that compares the present one with it.

import { html, nothing, type TemplateResult } from "lit";
import type { Ghost } from "../engine/painter.ts";
import { fieldText } from "../form/field-text.ts";
import { asInputs, fieldsOf } from "../state/inputs.ts";
import type { Calculator, Figure, Result, Value } from "../types.ts";
import type { Context } from "../ui/part.ts";
import { difference } from "./difference.ts";

export interface Pin {
  calculator: Calculator;
  result: Result;
}

/** Figures are alike if they have one id. The painter checks their axes too. */
export function ghostOf(pin: Pin | undefined, figure: Figure, name: string): Ghost | undefined {
  const pinned = pin?.result.figures.find(({ id }) => id === figure.id);
  return pinned && pinned !== figure ? { figure: pinned, name } : undefined;
}

function inputTexts(
  context: Context,
  { calculator, result }: Pin,
): Map<string, { label: string; text: string }> {
  const fields = fieldsOf(calculator.inputs, asInputs(result.inputs)).filter(
    ({ text }) => text !== undefined,
  );
  return new Map(
    fields.map((field) => [
      field.input.key,
      { label: field.input.label, text: fieldText(context, field) },
    ]),
  );
}

export function comparison(context: Context, pin: Pin, result: Result): TemplateResult {
  const { say, language, session } = context;
  const [before, now] = [
    inputTexts(context, pin),
    inputTexts(context, { calculator: session.calculator, result }),
  ];
  const row = (key: string, label: string, cells: (string | undefined)[]): TemplateResult =>
    html`<tr data-compared=${key}>
      <th scope="row">${label}</th>${cells.map((cell) => html`<td>${cell ?? "–"}</td>`)}</tr>`;
  const inputRow = (key: string): TemplateResult | typeof nothing => {
    const old = before.get(key);
    const current = now.get(key);
    return old?.text === current?.text
      ? nothing
      : row(key, (current ?? old)?.label ?? key, [old?.text, current?.text, ""]);
  };
  const valueRow = ([key, value]: [string, Value]): TemplateResult | typeof nothing => {
    const old = pin.result.values[key];
    return old
      ? row(key, value.label, [old.text, value.text, difference(old, value, language)])
      : nothing;
  };
  const heading = (id: string): TemplateResult =>
    html`<tr><th colspan="4" scope="rowgroup">${say(id)}</th></tr>`;
  const other = pin.calculator.id === session.calculator.id ? "" : `: ${pin.calculator.title}`;
  return html`<table class="values comparison">
    <thead><tr>
      <td></td><th scope="col">${say("pinned")}${other}</th><th scope="col">${say("now")}</th>
      <th scope="col">${say("change")}</th>
    </tr></thead>
    <tbody>${heading("inputs-changed")}${[...new Set([...now.keys(), ...before.keys()])].map(
      inputRow,
    )}</tbody>
    <tbody>${heading("panel-values")}${Object.entries(result.values).map(valueRow)}</tbody>
  </table>`;
}
