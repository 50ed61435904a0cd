// The shell of the page: its header, and whichever view the link asks for.

import { html, LitElement, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { freshSeed } from "../explore/exercise.ts";
import type { Link } from "../state/link.ts";
import { LANGUAGE_NAMES, SPEAKERS } from "../texts/index.ts";
import { errorNote, iconButton } from "../ui/controls.ts";
import { icon } from "../ui/icons.ts";
import { type Context, define } from "../ui/part.ts";
import { selectionOf } from "../ui/selection.ts";
import { Host } from "../workbench/host.ts";
import "./calculator-page.ts";
import type { CalculatorPage, Shell } from "./calculator-page.ts";
import "./home.ts";
import { keepOffline, keptOffline, reloadWouldIsolate } from "../engine/offline.ts";
import { loadTypesetter } from "../results/working.ts";
import { Pinboard } from "./pinboard.ts";
import { Preferences, systemDark } from "./preferences.ts";
import { readResult } from "./saved.ts";
import { Trail } from "./trail.ts";

const MESSAGE_MS = 6000;

/**
 * The browser's own Print waits for nothing. Once the site is kept offline, being ready for it
 * costs no download.
 */
function loadTypesetterFromCache(): void {
  void keptOffline().then(() => loadTypesetter(document));
}

class App extends LitElement {
  readonly #preferences = new Preferences();
  readonly #trail = new Trail();
  readonly #pinboard = new Pinboard();
  readonly #host = new Host({
    changed: () => this.requestUpdate(),
    answered: () => this.#goOffline(),
    settled: (cause) => this.#trail.record(this.#link, cause),
  });
  /** The calculator that the link names; empty for the home page. */
  #place: string | undefined;
  #message = "";
  #messageTimer: ReturnType<typeof setTimeout> | undefined;
  #offline: Promise<void> | undefined;
  #update: (() => void) | undefined;

  override createRenderRoot(): HTMLElement {
    return this;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener("popstate", () => this.#route());
    addEventListener("keydown", (event) => this.#shortcut(event));
    for (const type of ["dragover", "drop"] as const)
      addEventListener(type, (event) => this.#drop(event));
    systemDark.addEventListener("change", () => this.requestUpdate());
    void this.#route();
  }

  /**
   * A preset is no longer named once its inputs are, and the language and theme are the reader's
   * own.
   */
  get #link(): Link {
    const { preset, lang, theme, ...options } = this.#host.options;
    return { calculator: this.#place ?? "", inputs: this.#host.session?.inputs ?? {}, options };
  }

  /** Not before the first answer, which the downloads would delay. */
  #goOffline(): void {
    this.#offline ??= keepOffline((update) => {
      this.#update = update;
      this.requestUpdate();
    }).then(loadTypesetterFromCache);
  }

  async #route(): Promise<void> {
    const link = this.#trail.read();
    const moved = this.#place !== undefined && this.#place !== link.calculator;
    // Between calculators there is nothing on screen to lose.
    if (moved && reloadWouldIsolate()) return location.reload();
    if (link.options.exercise !== undefined && link.options.seed === undefined) {
      link.options.seed = freshSeed();
      if (link.damaged.length === 0) this.#trail.amend(link);
    }
    this.#preferences.follow(link.options);
    this.#place = link.calculator;
    if (moved || !link.calculator) this.#host.close();
    this.requestUpdate();
    if (link.calculator) await this.#host.open(link, this.#preferences.language);
    else setTimeout(() => this.#goOffline(), 1000);
    if (!moved) return;
    await this.updateComplete;
    requestAnimationFrame(() => this.querySelector("h1")?.focus({ preventScroll: true }));
    if (link.calculator) scrollTo(0, 0);
  }

  #go(link: Link): void {
    this.#trail.begin(link);
    void this.#route();
  }

  #tell(message: string): void {
    this.#message = message;
    this.requestUpdate();
    clearTimeout(this.#messageTimer);
    if (message) this.#messageTimer = setTimeout(() => this.#tell(""), MESSAGE_MS);
  }

  /** Bad inputs never reach the history, so undoing them is opening the present entry again. */
  get #undo(): (() => void) | undefined {
    if (this.#host.session?.error) return () => void this.#route();
    return this.#trail.canUndo ? () => history.back() : undefined;
  }

  get #redo(): (() => void) | undefined {
    return this.#trail.canRedo ? () => history.forward() : undefined;
  }

  #shortcut(event: KeyboardEvent): void {
    const key = event.key?.toLowerCase();
    const target = event.composedPath()[0];
    const typing =
      target instanceof Element && target.matches("textarea, input[type=text], input[type=search]");
    if (
      !(event.ctrlKey || event.metaKey) ||
      (key !== "z" && key !== "y") ||
      typing ||
      this.querySelector("dialog")
    )
      return;
    event.preventDefault();
    (key === "y" || event.shiftKey ? this.#redo : this.#undo)?.();
  }

  #drop(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    const file = event.type === "drop" ? event.dataTransfer.files[0] : undefined;
    const page = this.querySelector<CalculatorPage>("boresight-calculator-page");
    if (file && (/\.json$/i.test(file.name) || !page?.takeFile(file))) void this.#openResult(file);
  }

  async #openResult(file: File | undefined): Promise<void> {
    const link = file && (await readResult(file, SPEAKERS[this.#preferences.language]));
    if (typeof link === "string") this.#tell(link);
    else if (link) this.#go(link);
  }

  #chooseFile(): void {
    const chooser = Object.assign(document.createElement("input"), {
      type: "file",
      accept: ".json,application/json",
    });
    chooser.onchange = () => this.#openResult(chooser.files?.[0]);
    chooser.click();
  }

  #prefer(name: "lang" | "theme", value: string): void {
    this.#preferences.choose(name, value);
    // Or a reload would bring back what the link said.
    if (this.#host.options[name] && this.#host.session) this.#trail.amend(this.#link);
    void this.#host.translate(this.#preferences.language);
    this.requestUpdate();
  }

  #calculator(context: Context): unknown {
    const { exercise, options } = this.#host;
    if (exercise) {
      const reseed = (): void =>
        this.#go({ ...this.#link, options: { ...this.#link.options, seed: freshSeed() } });
      return html`<div class="page-head">
        <h1 tabindex="-1">${context.session.calculator.title}</h1></div>
        <boresight-exercise .context=${context} .exercise=${exercise} .seed=${options.seed}
          .reseed=${reseed}></boresight-exercise>`;
    }
    const shell: Shell = {
      pinboard: this.#pinboard,
      link: this.#link,
      selection: selectionOf(options),
      undo: this.#undo,
      redo: this.#redo,
      go: (link) => this.#go(link),
      tell: (message) => this.#tell(message),
      chooseFile: () => this.#chooseFile(),
    };
    return keyed(
      this.#place,
      html`<boresight-calculator-page .context=${context}
        .shell=${shell}></boresight-calculator-page>`,
    );
  }

  override render(): TemplateResult {
    const { language, dark } = this.#preferences;
    const say = SPEAKERS[language];
    const context = this.#host.context(dark);
    const { failure } = this.#host;
    const other = language === "en" ? "es" : "en";
    // Setting the language, even to what it is, restyles the whole page, which is too slow for a
    // drag.
    if (document.documentElement.lang !== language) document.documentElement.lang = language;
    document.documentElement.dataset.theme = dark ? "dark" : "light";
    document.title = context
      ? `${context.session.calculator.title} · Boresight`
      : `Boresight · ${say("tagline")}`;
    const home =
      !this.#place || failure
        ? html`<boresight-home .language=${language}></boresight-home>`
        : nothing;
    const update = html`<p class="banner">${say("update-ready")}
      <button type="button" @click=${this.#update}>${say("update-now")}</button></p>`;
    return html`<header>
        <a class="brand" href="#/">${icon("logo")}Boresight</a>
        <a class="all" href="#/" ?hidden=${!this.#place}>${say("all-calculators")}</a>
        <button type="button" class="quiet" lang=${other}
          @click=${() => this.#prefer("lang", other)}>${LANGUAGE_NAMES[other]}</button>
        ${iconButton(dark ? "sun" : "moon", say(dark ? "to-light" : "to-dark"), () =>
          this.#prefer("theme", dark ? "light" : "dark"),
        )}
      </header>
      <main>
        <div role="status"
          >${this.#update ? update : nothing}${
            this.#message ? html`<p class="toast">${this.#message}</p>` : nothing
          }</div>
        ${errorNote(failure)} ${context ? this.#calculator(context) : home}
      </main>`;
  }
}

define("boresight-app", App);
