// A file: opened, dropped, or pasted and edited as text.

import { html, nothing, type TemplateResult } from "lit";
import { isRecord, MOST_FILE_BYTES, parseJson, readFile } from "../files.ts";
import { type Content, iconButton } from "../ui/controls.ts";
import { define, typedIn } from "../ui/part.ts";
import { FieldPart } from "./field.ts";

/** A text box grows slow beyond this. */
const LONGEST_EDITABLE = 300_000;
const TYPING_PAUSE_MS = 500;

export class FileField extends FieldPart {
  #parsed: { json: string | undefined; name: string; text: string | undefined } | undefined;
  #editing = false;
  #problem: string | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** Parsed once, since a file may be megabytes long. It has no text if it is not UTF-8. */
  get #file(): { name: string; text: string | undefined } {
    const json = this.model.text;
    if (!this.#parsed || this.#parsed.json !== json) {
      const file = parseJson(json);
      const { name = "", text } = isRecord(file) ? file : { text: "" };
      this.#parsed = {
        json,
        name: String(name),
        text: typeof text === "string" ? text : undefined,
      };
    }
    return this.#parsed;
  }

  async open(file: File | undefined): Promise<void> {
    if (!file || this.model.locked) return;
    const { say } = this.context;
    this.#problem = undefined;
    try {
      if (file.size > MOST_FILE_BYTES)
        this.#problem = say("file-too-large", { most: MOST_FILE_BYTES / 1e6 });
      else this.model.set(JSON.stringify(await readFile(file)));
    } catch (error) {
      this.#problem = say("file-unreadable", { name: file.name, why: (error as Error).message });
    }
    this.requestUpdate();
  }

  #choose(event: Event): void {
    const chooser = event.target as HTMLInputElement;
    void this.open(chooser.files?.[0]);
    // So that the same file can be chosen again after it has changed.
    chooser.value = "";
  }

  #drop(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === "drop") void this.open(event.dataTransfer.files[0]);
  }

  #edit(event: Event): void {
    const text = typedIn(event);
    const finished = event.type === "change";
    const set = (): void =>
      this.model.set(
        text.trim() ? JSON.stringify({ name: this.#file.name, text }) : undefined,
        finished,
      );
    clearTimeout(this.#timer);
    if (finished) set();
    else if (text.trim()) this.#timer = setTimeout(set, TYPING_PAUSE_MS);
  }

  #editor(text: string): Content {
    const { input, locked, error } = this.model;
    if (!this.#editing) return nothing;
    return html`<textarea rows="10" wrap="off" autocapitalize="off" spellcheck="false"
      ?readonly=${locked}
      aria-label=${this.context.say("file-text", { name: input.label })}
      aria-invalid=${Boolean(error)}
      .value=${text} @input=${this.#edit} @change=${this.#edit}></textarea>`;
  }

  override render(): TemplateResult {
    const { input, text: json, locked, error, set } = this.model;
    const { say } = this.context;
    const { name, text } = this.#file;
    const editable = text !== undefined && text.length <= LONGEST_EDITABLE;
    const toggle = (): void => {
      this.#editing = !this.#editing;
      this.requestUpdate();
    };
    const removable = json !== undefined && json !== input.default && !locked;
    // Phones grey out files whose endings they do not know, so the endings are only a hint.
    const endings = (input.endings ?? [])
      .map((ending) => (ending.startsWith(".") ? ending : `.${ending}`))
      .join(" ");
    return html`<div class="field file" data-input=${input.key} @dragover=${this.#drop}
      @drop=${this.#drop}>
      ${this.label()}
      <div class="drop">
        <span class="file-name"
          >${json === undefined ? say("file-drop", { endings }) : name || say("file-pasted")}</span>
        ${removable ? iconButton("close", say("file-remove"), () => set(undefined)) : nothing}
        <span class="row">
          <span class="button chooser">${say("file-open")}
            <input type="file" id=${this.controlId} ?disabled=${locked}
              aria-describedby=${this.noteIds} @change=${this.#choose} />
          </span>
          <button type="button" aria-expanded=${this.#editing && editable} ?disabled=${!editable}
            @click=${toggle}>
            ${say(json === undefined ? "file-paste" : "file-edit")}
          </button>
        </span>
      </div>
      ${editable ? this.#editor(text) : nothing} ${this.notes(this.#problem ?? error)}
    </div>`;
  }
}

define("boresight-file-field", FileField);
