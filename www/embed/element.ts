// <boresight-calculator>, the public element. docs/embedding.md lists its attributes and events.

import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { siteUrl } from "../assets.ts";
import { freshSeed } from "../explore/exercise.ts";
import { isRecord, parseJson } from "../files.ts";
import { asInputs } from "../state/inputs.ts";
import { type Options, type ReadLink, writeLink } from "../state/link.ts";
import styles from "../styles/embed.css";
import { browserLanguage, languageOf, SPEAKERS } from "../texts/index.ts";
import type { Action, Language, Result } from "../types.ts";
import { errorNote } from "../ui/controls.ts";
import { icon } from "../ui/icons.ts";
import { type Context, define } from "../ui/part.ts";
import { selectionOf } from "../ui/selection.ts";
import { Host } from "../workbench/host.ts";
import "../workbench/workbench.ts";

/** Each is also an option of a link, with `_` before it. */
export const OPTION_ATTRIBUTES = [
  "preset",
  "show",
  "lock",
  "values",
  "figures",
  "panels",
  "exercise",
  "seed",
] as const;

const sheet = new CSSStyleSheet();
sheet.replaceSync(styles);
const systemDark = matchMedia("(prefers-color-scheme: dark)");

export class CalculatorElement extends LitElement {
  static override styles = sheet;
  static override properties = {
    calculator: {},
    inputs: {},
    theme: {},
    link: { attribute: false },
    languageTag: { attribute: "lang" },
    ...Object.fromEntries(OPTION_ATTRIBUTES.map((name) => [name, {}])),
  };
  declare calculator: string | null;
  /** JSON text, or an object. */
  declare inputs: unknown;
  declare theme: string | null;
  /** Stands in for the attributes, in embed.html. */
  declare link: ReadLink | undefined;
  declare languageTag: string | null;

  readonly #host = new Host({
    changed: () => this.requestUpdate(),
    answered: (answer) => this.#announce(answer),
  });
  #started = false;
  #seed = freshSeed();
  readonly #redraw = (): void => this.requestUpdate();
  readonly #sightings = new IntersectionObserver(
    (entries) => {
      if (this.#started || !entries.some((entry) => entry.isIntersecting)) return;
      this.#started = true;
      this.#open();
    },
    { rootMargin: "200px" },
  );

  /** The latest good result. */
  get result(): Result | undefined {
    return this.#host.session?.result;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#sightings.observe(this);
    systemDark.addEventListener("change", this.#redraw);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#sightings.disconnect();
    systemDark.removeEventListener("change", this.#redraw);
  }

  get #language(): Language {
    return (
      languageOf(this.link?.options.lang ?? this.closest("[lang]")?.getAttribute("lang")) ??
      browserLanguage()
    );
  }

  get #dark(): boolean {
    const theme = this.link?.options.theme ?? this.theme;
    return theme === "dark" || (theme === "auto" && systemDark.matches);
  }

  #linkOfAttributes(): ReadLink {
    const text = (value: unknown): string =>
      typeof value === "string" ? value : JSON.stringify(value);
    const given = OPTION_ATTRIBUTES.map((name) => [name, Reflect.get(this, name)]).filter(
      ([, value]) => value != null,
    );
    const options: Options = Object.fromEntries(
      given.map(([name, value]) => [name, Array.isArray(value) ? value.join() : text(value)]),
    );
    const inputs = typeof this.inputs === "string" ? parseJson(this.inputs) : this.inputs;
    const link = { calculator: this.calculator?.trim() ?? "", inputs: {}, options, damaged: [] };
    if (isRecord(inputs))
      return { ...link, inputs: asInputs(inputs), options: { ...options, v: "1" } };
    return { ...link, damaged: this.inputs ? [`inputs=${text(this.inputs)}`] : [] };
  }

  #open(): void {
    const link = this.link ?? this.#linkOfAttributes();
    this.#seed = link.options.seed ?? this.#seed;
    void this.#host.open(link, this.#language);
  }

  override willUpdate(changed: PropertyValues): void {
    if (!this.#started) return;
    if (["calculator", "inputs", "link", ...OPTION_ATTRIBUTES].some((name) => changed.has(name)))
      this.#open();
    else if (changed.has("languageTag")) void this.#host.translate(this.#language);
  }

  #announce(answer: Result | Error): void {
    const [type, detail] =
      answer instanceof Error
        ? ["boresight-error", { input: Reflect.get(answer, "input"), message: answer.message }]
        : ["boresight-result", answer];
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  #pageUrl(calculator: string, inputs: Record<string, string>): string {
    return (
      siteUrl("index.html") + writeLink({ calculator, inputs, options: { lang: this.#language } })
    );
  }

  #body(context: Context): TemplateResult {
    const { exercise, options } = this.#host;
    const { calculator, inputs } = context.session;
    const reseed = (): void => {
      this.#seed = freshSeed();
      this.requestUpdate();
    };
    if (exercise) {
      return html`<boresight-exercise .context=${context} .exercise=${exercise} .seed=${this.#seed}
        .reseed=${reseed}></boresight-exercise>`;
    }
    const navigate = (action: Action): unknown =>
      open(this.#pageUrl(action.calculator ?? "", action.inputs), "_blank", "noopener");
    return html`<div class="embed-head">
        <strong>${calculator.title}</strong>
        <a href=${this.#pageUrl(calculator.id, inputs)} target="_blank"
          rel="noopener">${icon("logo")}${context.say("open-in-boresight")}</a>
      </div>
      ${keyed(
        calculator.id,
        html`<boresight-workbench .context=${context}
          .selection=${selectionOf(options)} .embedded=${true}
          .navigate=${navigate}></boresight-workbench>`,
      )}`;
  }

  override render(): TemplateResult {
    const context = this.#host.context(this.#dark);
    const { failure } = this.#host;
    const waiting = failure
      ? nothing
      : html`<div class="placeholder">${SPEAKERS[this.#language]("loading")}…</div>`;
    return html`<div class="root" lang=${this.#language}
      data-theme=${this.#dark ? "dark" : "light"}>
      ${context ? this.#body(context) : waiting} ${errorNote(failure)}
    </div>`;
  }
}

define("boresight-calculator", CalculatorElement);
