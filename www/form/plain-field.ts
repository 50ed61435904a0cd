// A choice, a flag or a text.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { choiceOf, isOn } from "../state/inputs.ts";
import { options } from "../ui/controls.ts";
import { define, isChecked, typedIn } from "../ui/part.ts";
import { FieldPart } from "./field.ts";

export class PlainField extends FieldPart {
  #choice(): TemplateResult {
    const { input, locked, set } = this.model;
    const chosen = choiceOf(this.model) ?? "";
    const none = input.default === null || !chosen ? [{ id: "", label: "–" }] : [];
    return html`<select id=${this.controlId} ?disabled=${locked} aria-describedby=${this.noteIds}
      @change=${(event: Event) => set(typedIn(event) || undefined)}>
      ${options([...none, ...(input.choices ?? [])], chosen)}
    </select>`;
  }

  #flag(): TemplateResult {
    const { text, locked, set } = this.model;
    return html`<input type="checkbox" id=${this.controlId} ?disabled=${locked}
      aria-describedby=${this.noteIds}
      .checked=${live(isOn(text))} @change=${(event: Event) => set(String(isChecked(event)))} />`;
  }

  #text(): TemplateResult {
    const { input, text = "", cleared, locked, error, set } = this.model;
    const edit = (event: Event): void => set(typedIn(event) || cleared, event.type === "change");
    const rows = Math.min(10, Math.max(text.split("\n").length, Math.ceil(text.length / 34), 1));
    return html`<textarea id=${this.controlId} rows=${rows} autocapitalize="off" spellcheck="false"
      ?readonly=${locked}
      aria-invalid=${Boolean(error)} aria-describedby=${this.noteIds}
      placeholder=${input.default ?? nothing}
      .value=${live(text)} @input=${edit} @change=${edit}></textarea>`;
  }

  override render(): TemplateResult {
    const { input, text, error } = this.model;
    const { kind, key } = input;
    const why = error && text === "" ? this.context.say("left-empty") : error;
    const control =
      kind === "choice" ? this.#choice() : kind === "flag" ? this.#flag() : this.#text();
    return html`<div class="field ${kind}" data-input=${key}>${this.label()} ${control}
      ${this.notes(why)}</div>`;
  }
}

define("boresight-plain-field", PlainField);
