// A calculator with its title and tools.

import { html, nothing, render, type TemplateResult } from "lit";
import type { SolvePanel } from "../explore/solve.ts";
import type { SweepPanel } from "../explore/sweep.ts";
import type { FileField } from "../form/file-field.ts";
import { sheet } from "../results/sheet.ts";
import { loadTypesetter } from "../results/working.ts";
import { type Link, omittedFromLink, writeLink } from "../state/link.ts";
import type { Action } from "../types.ts";
import { copyText, iconButton } from "../ui/controls.ts";
import { icon } from "../ui/icons.ts";
import { menu } from "../ui/menu.ts";
import { define, Part } from "../ui/part.ts";
import type { Selection } from "../ui/selection.ts";
import "../workbench/workbench.ts";
import { dialog } from "./dialogs.ts";
import "./embed-dialog.ts";
import "./exercise-dialog.ts";
import type { Pinboard } from "./pinboard.ts";
import { related } from "./related.ts";
import { saveResult } from "./saved.ts";
import { tourStep } from "./tours.ts";

/** What the calculator's page needs of the shell around it. */
export interface Shell {
  pinboard: Pinboard;
  link: Link;
  selection: Selection;
  undo: (() => void) | undefined;
  redo: (() => void) | undefined;
  go(link: Link): void;
  tell(message: string): void;
  chooseFile(): void;
}

const printTypeset = (): void => void loadTypesetter(document).then(() => print());

export class CalculatorPage extends Part {
  static override properties = { shell: {}, dialog: { state: true } };
  declare shell: Shell;
  declare dialog: "embed" | "exercise" | undefined;

  readonly #fillSheet = (event: Event): void => {
    const { result } = this.context.session;
    const studies = {
      pin: this.shell.pinboard.pin,
      sweep: this.querySelector<SweepPanel>("boresight-sweep")?.plotted,
      solution: this.querySelector<SolvePanel>("boresight-solve")?.statement,
    };
    const contents =
      result && event.type === "beforeprint" ? sheet(this.context, result, studies) : nothing;
    render(contents, this.querySelector(".sheet") as HTMLElement);
  };

  /** The browser's own shortcut would not wait for the typesetter. */
  readonly #printOnShortcut = (event: KeyboardEvent): void => {
    if (event.key !== "p" || !(event.ctrlKey || event.metaKey) || event.altKey) return;
    event.preventDefault();
    printTypeset();
  };

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener("keydown", this.#printOnShortcut);
    for (const type of ["beforeprint", "afterprint"]) addEventListener(type, this.#fillSheet);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener("keydown", this.#printOnShortcut);
    for (const type of ["beforeprint", "afterprint"]) removeEventListener(type, this.#fillSheet);
  }

  override updated(): void {
    const { session, language } = this.context;
    if (session.result)
      void this.shell.pinboard.restore(language).then((changed) => changed && this.requestUpdate());
  }

  /** False if the calculator shows no field for a file. */
  takeFile(file: File): boolean {
    const field = this.querySelector<FileField>("boresight-file-field");
    void field?.open(file);
    return Boolean(field);
  }

  async #copyLink(): Promise<void> {
    const { link, tell } = this.shell;
    const copied = await copyText(new URL(writeLink(link), location.href).href);
    tell(
      this.context.say(
        !copied
          ? "not-copied"
          : omittedFromLink(link.inputs).length
            ? "link-without-file"
            : "link-copied",
      ),
    );
  }

  #tools(): TemplateResult {
    const { session, say } = this.context;
    const { result, calculator } = session;
    const { pinboard, undo, redo, chooseFile } = this.shell;
    const togglePin = (): void => {
      pinboard.set(pinboard.pin || !result ? undefined : { calculator, result });
      this.requestUpdate();
    };
    const show = (name: "embed" | "exercise") => (): void => {
      this.dialog = name;
    };
    const items = [
      { label: say("copy-link"), act: () => void this.#copyLink() },
      { label: `${say("dialog-embed")}…`, act: show("embed") },
      { label: `${say("dialog-exercise")}…`, act: show("exercise") },
      { label: say("save-result"), act: () => result && saveResult(result) },
      { label: `${say("open-result")}…`, act: chooseFile },
      { label: `${say("print")}…`, act: printTypeset },
    ];
    return html`<div class="tools">
      ${iconButton("undo", say("undo"), () => undo?.(), !undo)}
      ${iconButton("redo", say("redo"), () => redo?.(), !redo)}
      <button type="button" class="quiet" aria-label=${say("pin")} title=${say("pin-help")}
        aria-pressed=${Boolean(pinboard.pin)}
        ?disabled=${!result} @click=${togglePin}>${icon("pin")}<span
        class="roomy">${say("pin")}</span></button>
      ${menu({
        label: say("share"),
        face: html`${icon("share")}<span
          class="roomy">${say("share")}</span>`,
        items,
      })}
    </div>`;
  }

  #dialog(): TemplateResult | typeof nothing {
    const { context } = this;
    if (!this.dialog || !context.session.result) return nothing;
    const body =
      this.dialog === "embed"
        ? html`<boresight-embed-dialog .context=${context}></boresight-embed-dialog>`
        : html`<boresight-exercise-dialog .context=${context}></boresight-exercise-dialog>`;
    return dialog(context, context.say(`dialog-${this.dialog}`), body, () => {
      this.dialog = undefined;
    });
  }

  override render(): TemplateResult {
    const { context, shell } = this;
    const { title, summary } = context.session.calculator;
    const navigate = ({ calculator = "", inputs }: Action): void =>
      shell.go({ calculator, inputs, options: {} });
    return html`<div class="page-head">
        <div><h1 tabindex="-1">${title}</h1><p class="roomy">${summary}</p></div>
        ${this.#tools()}
      </div>
      ${tourStep(context.say, shell.link.options.tour)}
      <boresight-workbench .context=${context} .selection=${shell.selection}
        .pin=${shell.pinboard.pin}
        .navigate=${navigate}></boresight-workbench>
      ${related(context)} ${this.#dialog()}
      <div class="sheet" data-theme="light"></div>`;
  }
}

define("boresight-calculator-page", CalculatorPage);
