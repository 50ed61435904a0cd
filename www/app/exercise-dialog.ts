// Makes an exercise of the calculator as it stands: a link, an embed, or questions for Moodle.

import { html, nothing, type TemplateResult } from "lit";
import { siteUrl } from "../assets.ts";
import "../embed/element.ts";
import type { SnippetKind } from "../embed/snippet.ts";
import {
  amountBox,
  endBoxes,
  numericInputs,
  numericValues,
  spanAround,
  type TypedSpan,
} from "../explore/spans.ts";
import { saveFile } from "../files.ts";
import { type Link, writeLink } from "../state/link.ts";
import { explain, Work } from "../state/work.ts";
import type { Exercise, Input } from "../types.ts";
import { checkBox, copyButton, errorNote, progressBar, textBox } from "../ui/controls.ts";
import { define, Part, typedIn } from "../ui/part.ts";
import { checkList, Preview, snippetBox } from "./dialogs.ts";

const EXERCISE_VERSION = 1;

interface Draft extends Exercise {
  vary: TypedSpan[];
  tolerance: string;
  tolerance_db: string;
}

export class ExerciseDialog extends Part {
  static override properties = {
    draft: { state: true },
    kind: { state: true },
    error: { state: true },
  };
  declare draft: Draft;
  declare kind: SnippetKind | undefined;
  declare error: Error | undefined;
  #variants = "10";
  readonly #preview = new Preview();
  readonly #work = new Work(() => this.requestUpdate());

  override willUpdate(): void {
    const { context } = this;
    this.draft ??= {
      version: EXERCISE_VERSION,
      title: context.session.calculator.title,
      text: "",
      vary: numericInputs(context)
        .slice(0, 1)
        .map((input) => spanAround(context, input, 1.25)),
      ask: numericValues(context, true)
        .slice(0, 1)
        .map(({ id }) => id),
      tolerance: "2 %",
      tolerance_db: "0.2 dB",
    };
  }

  #set(changes: Partial<Draft>): void {
    this.draft = { ...this.draft, ...changes };
  }

  async #exportToMoodle(): Promise<void> {
    const { request } = this.context.session;
    const xml = await this.#work.perform<string>("moodle", {
      ...request,
      exercise: this.draft,
      variants: this.#variants,
    });
    this.error = xml instanceof Error ? xml : undefined;
    if (typeof xml === "string")
      saveFile(`${request.calculator}-moodle.xml`, new Blob([xml], { type: "text/xml" }));
  }

  #variable(input: Input): TemplateResult {
    const { context } = this;
    const span = this.draft.vary.find((varied) => varied.input === input.key);
    // An alternative of the input would be set aside by it.
    const groupOf = (key: string): string | undefined =>
      context.session.calculator.inputs.find((declared) => declared.key === key)?.group;
    const others = this.draft.vary.filter((varied) => groupOf(varied.input) !== input.group);
    const toggle = (on: boolean): void =>
      this.#set({ vary: on ? [...others, spanAround(context, input, 1.25)] : others });
    const change = (next: TypedSpan): void =>
      this.#set({ vary: this.draft.vary.map((varied) => (varied === span ? next : varied)) });
    return html`${checkBox(input.label, Boolean(span), toggle)}
      ${
        span ? html`<div class="controls">${endBoxes(context, input, span, change)}</div>` : nothing
      }`;
  }

  override render(): TemplateResult {
    const { context, draft } = this;
    const { say, session, language, dark } = context;
    const options = { exercise: JSON.stringify(draft), lang: language };
    const link: Link = { calculator: session.calculator.id, inputs: session.inputs, options };
    const chooseKind = (kind: SnippetKind): void => {
      this.kind = kind;
    };
    const setVariants = (text: string): void => {
      this.#variants = text;
    };
    return html`<div class="authoring">
      <div class="settings">
        ${textBox(say("exercise-title"), draft.title ?? "", (title) => this.#set({ title }))}
        <label class="labelled"><span>${say("exercise-text")}</span>
          <textarea rows="3"
            @input=${(event: Event) => this.#set({ text: typedIn(event) })}></textarea></label>
        <details class="checks" open>
          <summary>${say("exercise-vary")} <span class="count">${draft.vary.length}</span></summary>
          ${numericInputs(context).map((input) => this.#variable(input))}
        </details>
        ${checkList(say("exercise-ask"), numericValues(context, true), draft.ask, (ask) =>
          this.#set({ ask }),
        )}
        <div class="controls">
          ${amountBox(context, "exercise-tolerance", draft.tolerance, "%", (tolerance) =>
            this.#set({ tolerance }),
          )}
          ${amountBox(context, "exercise-tolerance-db", draft.tolerance_db, "dB", (text) =>
            this.#set({ tolerance_db: text }),
          )}
        </div>
      </div>
      <div class="outcome">
        <div class="controls">
          ${copyButton(say, say("copy-link"), () => siteUrl("index.html") + writeLink(link))}
          ${amountBox(context, "exercise-variants", this.#variants, "", setVariants)}
          <button type="button" @click=${this.#exportToMoodle}>${say("exercise-moodle")}</button>
        </div>
        ${progressBar(say, this.#work.progress, () => this.#work.cancel())}
        ${errorNote(this.error && explain(this.error, say))}
        ${snippetBox(context, link, this.kind ?? "iframe", chooseKind)}
        ${this.#preview.of({ ...link, options: { ...options, theme: dark ? "dark" : "light" } })}
      </div>
    </div>`;
  }
}

define("boresight-exercise-dialog", ExerciseDialog);
