// A real, whole or complex number: its text, its unit and its slider.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { isRecord } from "../files.ts";
import {
  fromBase,
  join,
  localised,
  readableUnit,
  realOf,
  split,
  toBase,
  toDigits,
  unambiguous,
  unitOf,
} from "../state/amounts.ts";
import type { Unit } from "../types.ts";
import { type Content, options } from "../ui/controls.ts";
import { define, typedIn } from "../ui/part.ts";
import { FieldPart } from "./field.ts";
import { positionOf, scaleOf, textAt } from "./slider.ts";

/** Long enough for "12" not to be solved as "1" first. */
const TYPING_PAUSE_MS = 300;

interface Draft {
  typed: string;
  unit: Unit;
}

export class NumberField extends FieldPart {
  /**
   * What is being typed, which a result must not overwrite, and the unit that stood beside it at
   * first.
   */
  #draft: Draft | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** The last unit used, for when the text names none that is known. */
  #unit: Unit | undefined;
  /**
   * Where the thumb was put and the text that came of it, which may stand for several positions.
   */
  #thumb: { position: number; text: string } | undefined;

  get #wavelength(): number | undefined {
    return this.context.session.result?.wavelength;
  }

  /** The text to show, its unit, and the amount in the base unit if it is real and known. */
  get #shown(): { number: string; unit: Unit; base: number } {
    const { input, text, resolved } = this.model;
    const known = typeof resolved === "number" ? resolved : Number.NaN;
    const usual = this.#unit ?? unitOf(input);
    if (text === "") return { number: "", unit: usual, base: known };
    if (text !== undefined) {
      const { number, unit } = split(input, text) ?? { number: text, unit: usual };
      const base = toBase(unit.conversion, realOf(number), this.#wavelength);
      const readable =
        unit.symbol === input.base_unit && text === number ? readableUnit(input, unit, base) : unit;
      if (readable !== unit)
        return { number: this.#inUnit(base, readable, 12), unit: readable, base };
      return { number, unit, base: Number.isNaN(base) ? known : base };
    }
    const unit = readableUnit(input, usual, known);
    return { number: this.#inUnit(resolved, unit, 4), unit, base: known };
  }

  /** Empty if it cannot be put in that unit. */
  #inUnit(amount: unknown, { conversion }: Unit, digits: number): string {
    const part = (x: unknown): string => {
      const converted =
        typeof x === "number" ? fromBase(conversion, x, this.#wavelength) : Number.NaN;
      return Number.isFinite(converted) ? toDigits(converted, digits) : "";
    };
    if (!isRecord(amount)) return part(amount);
    if (amount.im === 0) return part(amount.re);
    const [re, im] = [part(amount.re), part(amount.im)];
    return re && im && "times" in conversion ? `${re} + j${im}`.replace("+ j-", "- j") : "";
  }

  #textOf({ typed, unit }: Draft): string {
    return join(unambiguous(typed, this.context.language), unit.symbol);
  }

  #type(event: Event): void {
    const draft = { typed: typedIn(event), unit: this.#draft?.unit ?? this.#shown.unit };
    this.#draft = draft;
    clearTimeout(this.#timer);
    if (!draft.typed.trim()) return;
    this.#timer = setTimeout(() => this.model.set(this.#textOf(draft), false), TYPING_PAUSE_MS);
  }

  #finishTyping(): void {
    const draft = this.#draft;
    if (!draft) return;
    clearTimeout(this.#timer);
    this.#draft = undefined;
    this.model.set(this.#textOf(draft) || this.model.cleared);
  }

  /** The amount stays the same. */
  #changeUnit(event: Event): void {
    const { input, text, resolved, error } = this.model;
    const { number, base } = this.#shown;
    this.#unit = unitOf(input, typedIn(event));
    const converted = this.#inUnit(Number.isNaN(base) && !error ? resolved : base, this.#unit, 6);
    if (!text) this.requestUpdate();
    else this.model.set(join(converted || number, this.#unit.symbol));
  }

  #slider(unit: Unit, base: number, spoken: string): Content {
    const { input, text, locked } = this.model;
    const scale = scaleOf(input, this.#wavelength);
    if (!scale || locked) return nothing;
    const slide = (event: Event): void => {
      const position = Number(typedIn(event));
      this.#thumb = { position, text: textAt(input, scale, position, unit, this.#wavelength) };
      this.model.set(this.#thumb.text, event.type === "change");
    };
    const position =
      this.#thumb && this.#thumb.text === text ? this.#thumb.position : positionOf(scale, base);
    return html`<input type="range" min="0" max=${scale.steps} .value=${live(String(position))}
      aria-label=${input.label} aria-valuetext=${spoken} @input=${slide} @change=${slide} />`;
  }

  #unitChooser(unit: Unit): Content {
    const { input, locked } = this.model;
    const units = input.units ?? [];
    if (units.length < 2 || locked)
      return unit.symbol ? html`<span class="unit">${unit.symbol}</span>` : nothing;
    const choices = units.map(({ symbol }) => ({ id: symbol, label: symbol || "–" }));
    return html`<span class="unit" data-symbol=${unit.symbol || "–"}><select
      @change=${this.#changeUnit}
      aria-label=${this.context.say("unit-of", { name: input.label })}
      >${options(choices, unit.symbol)}</select></span>`;
  }

  override render(): TemplateResult {
    const { input, text, error, locked } = this.model;
    const { number, unit, base } = this.#shown;
    if (text !== undefined) this.#unit = unit;
    const shown = localised(number, this.context.language);
    // A phone's decimal keypad may have no minus sign.
    const keypad = input.kind !== "complex" && (input.slider?.from ?? -1) >= 0;
    const enter = (event: KeyboardEvent): unknown => event.key === "Enter" && this.#finishTyping();
    return html`<div class="field ${input.kind} ${text === undefined ? "derived" : ""}"
      data-input=${input.key}>
      ${this.label()}
      <span class="amount" .style=${`--characters: ${shown.length}`}>
        <input type="text" id=${this.controlId} inputmode=${keypad ? "decimal" : "text"}
          autocomplete="off"
          autocapitalize="off" spellcheck="false" ?readonly=${locked} aria-invalid=${Boolean(error)}
          aria-describedby=${this.noteIds} placeholder=${input.default ? nothing : "–"}
          .value=${live(this.#draft?.typed ?? shown)} @input=${this.#type}
          @blur=${this.#finishTyping} @keydown=${enter} />
        ${this.#unitChooser(unit)}
      </span>
      ${this.#slider(unit, base, `${shown} ${unit.symbol}`)} ${this.notes()}
    </div>`;
  }
}

define("boresight-number-field", NumberField);
