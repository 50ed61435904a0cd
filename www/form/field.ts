// What every kind of field is given, and the label and notes that each has.

import { html, nothing, type TemplateResult } from "lit";
import type { Field } from "../state/inputs.ts";
import type { Datum } from "../types.ts";
import { type Content, errorNote } from "../ui/controls.ts";
import { Part, uniqueId } from "../ui/part.ts";

export interface FieldModel extends Field {
  /** What it came to in the last result, in its base unit. */
  resolved?: Datum | undefined;
  error?: string | undefined;
  locked: boolean;
  /** It follows another field that it is an alternative to. */
  alternative: boolean;
  /** Undefined takes the input out. `finished` is false while a drag or typing goes on. */
  set(text: string | undefined, finished?: boolean): void;
}

export class FieldPart extends Part {
  static override properties = { model: {}, helping: { state: true } };
  declare model: FieldModel;
  declare helping: boolean;
  readonly controlId = uniqueId();

  /** For `aria-describedby`. */
  get noteIds(): string {
    return `${this.controlId}-error ${this.controlId}-help`;
  }

  label(): TemplateResult {
    const { input, alternative } = this.model;
    const { say } = this.context;
    const toggle = (): void => {
      this.helping = !this.helping;
    };
    const help = html`<button type="button" class="hint" aria-expanded=${Boolean(this.helping)}
      aria-label=${say("help-on", { name: input.label })} @click=${toggle}>?</button>`;
    return html`<span class="name">
      <span>${alternative ? html`<span class="or">${say("or")}</span>` : nothing}
        <label for=${this.controlId}>${input.label}</label></span>${input.help ? help : nothing}
    </span>`;
  }

  notes(error = this.model.error): Content {
    return html`<p class="help" id="${this.controlId}-help"
      ?hidden=${!this.helping}>${this.model.input.help}</p>
      ${errorNote(error, `${this.controlId}-error`)}`;
  }
}
