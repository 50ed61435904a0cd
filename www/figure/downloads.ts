// The files that a calculator offers. Each is made only when its button is pressed.

import { html, nothing, type TemplateResult } from "lit";
import { saveFile } from "../files.ts";
import { explain, Work } from "../state/work.ts";
import type { Download } from "../types.ts";
import { errorNote, progressBar } from "../ui/controls.ts";
import { icon } from "../ui/icons.ts";
import { define, Part } from "../ui/part.ts";

export class Downloads extends Part {
  readonly #work = new Work(() => this.requestUpdate());
  #error: Error | undefined;

  async #save({ id, name }: Download): Promise<void> {
    const made = await this.#work.perform<BlobPart>("download", {
      ...this.context.session.request,
      download: id,
    });
    this.#error = made instanceof Error ? made : undefined;
    if (made && !(made instanceof Error)) saveFile(name, new Blob([made]));
    this.requestUpdate();
  }

  override render(): TemplateResult | typeof nothing {
    const { session, say } = this.context;
    const button = (download: Download): TemplateResult =>
      html`<button type="button" data-download=${download.id} ?disabled=${session.stale}
        @click=${() => this.#save(download)}>${icon("download")}${download.label}</button>`;
    if (!session.result?.downloads) return nothing;
    return html`<div class="row actions">${session.result.downloads.map(button)}</div>
      ${progressBar(say, this.#work.progress, () => this.#work.cancel())}
      ${errorNote(this.#error && explain(this.#error, say))}`;
  }
}

define("boresight-downloads", Downloads);
