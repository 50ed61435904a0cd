// A calculator's presets and inputs: a few at first, and the rest under "More".

import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { repeat } from "lit/directives/repeat.js";
import { Refusal } from "../engine/errors.ts";
import { type Field, sameInputs } from "../state/inputs.ts";
import { type Content, selector } from "../ui/controls.ts";
import type { Context } from "../ui/part.ts";
import type { Selection } from "../ui/selection.ts";
import { fieldViews } from "./fields.ts";
import "./antenna-field.ts";
import "./file-field.ts";
import "./list-field.ts";
import "./number-field.ts";
import "./plain-field.ts";

export function shownFields({ session }: Context, { show, lock }: Selection): Field[] {
  // Setting an alternative would set a locked input aside.
  const lockedGroups = session.calculator.inputs
    .filter(({ key }) => lock?.includes(key))
    .map(({ group }) => group);
  const shown = ({ input }: Field): boolean =>
    Boolean(lock?.includes(input.key)) ||
    (!lockedGroups.includes(input.group) && (show?.includes(input.key) ?? true));
  return session.fields.filter(shown);
}

function presetChooser({ session, say }: Context): Content {
  const { presets } = session.calculator;
  if (presets.length === 0) return nothing;
  const current = presets.find((preset) => sameInputs(preset.inputs, session.inputs))?.id;
  const choices = current ? presets : [{ id: "", label: say("preset-custom") }, ...presets];
  const choose = (id: string): void =>
    session.replace(presets.find((preset) => preset.id === id)?.inputs ?? session.inputs);
  return html`<div class="presets">
    ${selector(say("preset"), choices, current ?? "", choose)}</div>`;
}

function sections(context: Context, fields: Field[], { lock }: Selection): unknown {
  const { session } = context;
  const refusal = session.error instanceof Refusal ? session.error : undefined;
  const models = fields.map((field) => ({
    ...field,
    resolved: session.result?.resolved[field.input.key],
    error: refusal?.input === field.input.key ? refusal.message : undefined,
    locked: lock?.includes(field.input.key) ?? false,
    set: (text: string | undefined, finished?: boolean) =>
      session.set({ [field.input.key]: text }, finished),
  }));
  const section = (name: string | null): TemplateResult => {
    const views = fieldViews(
      context,
      models.filter(({ input }) => input.section === name),
    );
    return name
      ? html`<fieldset><legend>${name}</legend>${views}</fieldset>`
      : html`<div class="loose">${views}</div>`;
  };
  return repeat(new Set(fields.map(({ input }) => input.section)), (name) => name, section);
}

export function form(context: Context, selection: Selection): TemplateResult {
  const { session, say } = context;
  const fields = shownFields(context, selection);
  // What an instructor chose to show is never tucked away.
  const more = selection.show ? [] : fields.filter(({ input }) => input.more);
  const changed = more.filter(({ input }) => input.key in session.inputs).length;
  const faulty = more.some(
    ({ input }) => session.error instanceof Refusal && session.error.input === input.key,
  );
  const reveal = (details: Element | undefined): unknown =>
    faulty && details?.setAttribute("open", "");
  return html`<div class="form" role="group" aria-label=${say("inputs")}>
    ${selection.show || selection.lock ? nothing : presetChooser(context)}
    ${sections(
      context,
      fields.filter((field) => !more.includes(field)),
      selection,
    )}
    <details class="more" ?hidden=${more.length === 0} ${ref(reveal)}>
      <summary>${say("more")} <span
        class="count">${changed ? say("more-set", { count: changed }) : nothing}</span></summary>
      ${sections(context, more, selection)}
    </details>
  </div>`;
}
