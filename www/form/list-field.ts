// A list whose items have inputs of their own. Items are added, removed and reordered, or pasted as
// a table.

import { html, nothing, type TemplateResult } from "lit";
import { unambiguous } from "../state/amounts.ts";
import { fieldsOf, type Inputs } from "../state/inputs.ts";
import { changeItem, itemOf, itemsOf } from "../state/lists.ts";
import type { Input, Language } from "../types.ts";
import { iconButton } from "../ui/controls.ts";
import { icon } from "../ui/icons.ts";
import { define, typedIn } from "../ui/part.ts";
import { FieldPart } from "./field.ts";
import { fieldViews } from "./fields.ts";

/** A longer list is shown as a table only. */
const MOST_CARDS = 24;

/**
 * Cells are parted by tabs or semicolons, or failing those by a comma and a space, or by spaces
 * between numbers.
 */
function cellsOf(line: string): string[] {
  const separator = /[\t;]/.test(line)
    ? /[\t;]/
    : /,\s/.test(line)
      ? /,\s/
      : /(?<=\d)\s+(?=[-+−]?[\d.])/;
  return line.split(separator).map((cell) => cell.trim());
}

function readTable(fields: Input[], text: string, language: Language): Inputs[] {
  const rows = text
    .split(/[\r\n]+/)
    .filter((line) => /[^\s;]/.test(line))
    .map((line) => cellsOf(unambiguous(line, language)));
  const items = fields.length === 1 ? rows.flat().filter(Boolean) : rows;
  return items.map((row) =>
    Object.fromEntries(Object.entries(itemOf(fields, row)).filter((cell) => cell[1])),
  );
}

export class ListField extends FieldPart {
  #asTable = false;

  get #fields(): Input[] {
    return this.model.input.fields ?? [];
  }

  get #items(): Inputs[] {
    return itemsOf(this.model);
  }

  #store(items: Inputs[], finished = true): void {
    this.model.set(JSON.stringify(items), finished);
  }

  async #move(index: number, by: number): Promise<void> {
    const items = this.#items;
    items.splice(index + by, 0, ...items.splice(index, 1));
    this.#store(items);
    await this.updateComplete;
    // The focus goes with the item, so that a key can move it again.
    this.querySelectorAll("li.item")
      [index + by]?.querySelectorAll<HTMLElement>(".item-head button")
      [by < 0 ? 0 : 1]?.focus();
  }

  #card(items: Inputs[], item: Inputs, index: number): TemplateResult {
    const { say } = this.context;
    const { locked } = this.model;
    const number = index + 1;
    const models = fieldsOf(this.#fields, item).map((field) => ({
      ...field,
      locked,
      set: (text: string | undefined, finished?: boolean): void =>
        this.model.set(changeItem(this.model, index, { [field.input.key]: text }), finished),
    }));
    const buttons = html`
      ${iconButton("up", say("item-up", { number }), () => this.#move(index, -1), index === 0)}
      ${iconButton(
        "down",
        say("item-down", { number }),
        () => this.#move(index, 1),
        number === items.length,
      )}
      ${iconButton("close", say("item-remove", { number }), () =>
        this.#store(items.filter((other) => other !== item)),
      )}`;
    return html`<li class="item">
      <div class="item-head"><span
        >${say("item", { number })}</span>${locked ? nothing : buttons}</div>
      ${fieldViews(this.context, models)}
    </li>`;
  }

  #table(items: Inputs[]): TemplateResult {
    const { input, locked, error } = this.model;
    const rows = items.map((item) =>
      this.#fields
        .map(({ key }) => item[key] ?? "")
        .join("; ")
        .replace(/(; )+$/, ""),
    );
    return html`<p class="help">${this.#fields.map((field) => field.label).join("; ")}</p>
      <textarea rows="8" wrap="off" spellcheck="false" ?readonly=${locked} aria-label=${input.label}
        aria-invalid=${Boolean(error)} .value=${rows.join("\n")}
        @change=${(event: Event) =>
          this.#store(readTable(this.#fields, typedIn(event), this.context.language))}></textarea>`;
  }

  override render(): TemplateResult {
    const { input, locked } = this.model;
    const { say } = this.context;
    const items = this.#items;
    const long = items.length > MOST_CARDS;
    const toggle = (): void => {
      this.#asTable = !this.#asTable;
      this.requestUpdate();
    };
    const cards = (): TemplateResult =>
      html`<ol class="items">${items.map((item, index) => this.#card(items, item, index))}</ol>`;
    // A new item starts as the last one is, which is sure to be valid.
    const add = (): void => this.#store([...items, items.at(-1) ?? {}]);
    return html`<div class="field list" data-input=${input.key} role="group"
      aria-label=${input.label}>
      ${this.label()} ${long || this.#asTable ? this.#table(items) : cards()}
      <span class="row" ?hidden=${locked}>
        <button type="button" ?disabled=${items.length >= (input.most ?? 0)}
          @click=${add}>${icon("add")}${say("item-add")}</button>
        <button type="button" class="quiet" ?hidden=${long} aria-pressed=${this.#asTable}
          @click=${toggle}>${say("list-as-table")}</button>
      </span>
      ${this.notes()}
    </div>`;
  }
}

define("boresight-list-field", ListField);
