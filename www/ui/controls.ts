// Small pieces that several parts use.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Say } from "../texts/index.ts";
import { icon } from "./icons.ts";
import { type Context, isChecked, typedIn } from "./part.ts";

export type Content = TemplateResult | typeof nothing;

export interface Choice {
  id: string;
  label: string;
}

export const options = (choices: Choice[], chosen: string | undefined): TemplateResult[] =>
  choices.map(
    ({ id, label }) => html`<option value=${id} .selected=${live(id === chosen)}>${label}</option>`,
  );

export const selector = (
  label: string,
  choices: Choice[],
  chosen: string | undefined,
  choose: (id: string) => void,
): TemplateResult =>
  html`<label class="labelled"><span>${label}</span>
    <select @change=${(event: Event) => choose(typedIn(event))}
      >${options(choices, chosen)}</select></label>`;

export const textBox = (
  label: string,
  text: string,
  change: (text: string) => void,
): TemplateResult =>
  html`<label class="labelled"><span>${label}</span>
    <input type="text" autocomplete="off" spellcheck="false" .value=${text}
      @input=${(event: Event) => change(typedIn(event))} /></label>`;

export const checkBox = (
  label: string,
  checked: boolean,
  change: (checked: boolean) => void,
): TemplateResult =>
  html`<label class="check">
    <input type="checkbox" .checked=${live(checked)}
      @change=${(event: Event) => change(isChecked(event))} />
    <span>${label}</span></label>`;

export const iconButton = (
  name: Parameters<typeof icon>[0],
  label: string,
  act: (event: Event) => unknown,
  disabled = false,
): TemplateResult =>
  html`<button type="button" class="quiet" aria-label=${label} title=${label} ?disabled=${disabled}
    @click=${act}>${icon(name)}</button>`;

export const progressBar = (say: Say, fraction: number | undefined, cancel: () => void): Content =>
  fraction === undefined
    ? nothing
    : html`<div class="progress">
        <progress aria-label=${say("calculating")} value=${fraction || nothing}></progress>
        <button type="button" @click=${cancel}>${say("cancel")}</button>
      </div>`;

export const errorNote = (message: string | undefined, id?: string): Content =>
  message ? html`<p class="error" role="alert" id=${id ?? nothing}>${message}</p>` : nothing;

export const warningList = (warnings: string[]): Content =>
  warnings.length
    ? html`<ul class="warnings">${warnings.map((text) => html`<li>${text}</li>`)}</ul>`
    : nothing;

/** What could not be read of a link, attributes or file. */
export function noticeList({ session, say }: Context, more: string[] = []): Content {
  const notices = [...session.notices, ...more];
  if (notices.length === 0) return nothing;
  const dismiss = iconButton("close", say("dismiss"), () => session.dismissNotices());
  return html`<div class="notices"
    role="status">${warningList(notices)}${more.length ? nothing : dismiss}</div>`;
}

/** False where the page may not use the clipboard, as in many frames. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", fill, { once: true });
    const copied = document.execCommand("copy");
    document.removeEventListener("copy", fill);
    return copied;
  }
}

/** It says for a moment whether it worked. */
export function copyButton(say: Say, label: string, text: () => string): TemplateResult {
  const copy = async (event: Event): Promise<void> => {
    const outcome = (event.currentTarget as Element).querySelector("[role=status]") as Element;
    outcome.textContent = say((await copyText(text())) ? "copied" : "not-copied");
    setTimeout(() => outcome.replaceChildren(), 2000);
  };
  return html`<button type="button" class="copy"
    @click=${copy}>${icon("copy")}<span>${label}</span><span role="status"></span></button>`;
}
