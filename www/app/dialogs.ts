// What the dialogs for instructors share.

import { html, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { SNIPPET_KINDS, type SnippetKind, snippet } from "../embed/snippet.ts";
import { type Link, omittedFromLink } from "../state/link.ts";
import {
  type Choice,
  checkBox,
  copyButton,
  iconButton,
  selector,
  warningList,
} from "../ui/controls.ts";
import type { Context } from "../ui/part.ts";

function showModal(element: Element | undefined): void {
  queueMicrotask(
    () => element instanceof HTMLDialogElement && element.isConnected && element.showModal(),
  );
}

export function dialog(
  { say }: Context,
  title: string,
  body: TemplateResult,
  closed: () => void,
): TemplateResult {
  const close = (event: Event): void => (event.target as Element).closest("dialog")?.close();
  return html`<dialog aria-label=${title} ${ref(showModal)} @close=${closed}>
    <div class="dialog-head"><h2>${title}</h2>${iconButton("close", say("close"), close)}</div>
    ${body}
  </dialog>`;
}

/** Check boxes whose ids stay in the order of `choices`. */
export function checkList(
  legend: string,
  choices: Choice[],
  chosen: string[],
  change: (ids: string[]) => void,
): TemplateResult {
  const toggle = (id: string, on: boolean): void =>
    change(
      choices
        .map((choice) => choice.id)
        .filter((other) => (other === id ? on : chosen.includes(other))),
    );
  return html`<details class="checks">
    <summary>${legend} <span class="count">${chosen.length}</span></summary>
    ${choices.map(({ id, label }) => checkBox(label, chosen.includes(id), (on) => toggle(id, on)))}
  </details>`;
}

export function snippetBox(
  context: Context,
  link: Link,
  kind: SnippetKind,
  choose: (kind: SnippetKind) => void,
): TemplateResult {
  const { say, session } = context;
  const text = snippet(kind, link, session.calculator.title);
  const kinds = SNIPPET_KINDS.map((id) => ({ id, label: say(`snippet-${id}`) }));
  const tooLong = kind === "iframe" && omittedFromLink(link.inputs).length > 0;
  return html`<div class="controls">
      ${selector(say("snippet-kind"), kinds, kind, (id) => choose(id as SnippetKind))}
      ${copyButton(say, say("snippet-copy"), () => text)}
    </div>
    <textarea class="snippet" readonly rows="4" aria-label=${say("snippet")}
      .value=${text}></textarea>
    <p class="help">${say(`snippet-${kind}-help`)}</p>
    ${warningList(tooLong ? [say("snippet-too-long")] : [])}`;
}

/**
 * The same link object while nothing in it changes, so that the preview keeps what was tried in it.
 */
export class Preview {
  #json = "";
  #link: object = {};

  of(link: Link): TemplateResult {
    const json = JSON.stringify(link);
    if (json !== this.#json)
      [this.#json, this.#link] = [
        json,
        { ...link, options: { ...link.options, v: "1" }, damaged: [] },
      ];
    return html`<boresight-calculator .link=${this.#link}></boresight-calculator>`;
  }
}
