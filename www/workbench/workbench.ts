// A calculator's form and results, laid out for the width that they have. The page and the embed
// both use it.

import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { Refusal } from "../engine/errors.ts";
import "../explore/solve.ts";
import "../explore/sweep.ts";
import "../figure/downloads.ts";
import { form, shownFields } from "../form/form.ts";
import { about } from "../results/about.ts";
import { comparison, type Pin } from "../results/pin.ts";
import { headlines, valueTables } from "../results/values.ts";
import "../results/working.ts";
import { excerpt } from "../state/session.ts";
import { explain } from "../state/work.ts";
import type { Action, Result } from "../types.ts";
import { type Content, errorNote, noticeList, progressBar, warningList } from "../ui/controls.ts";
import { icon } from "../ui/icons.ts";
import { define, Part, uniqueId } from "../ui/part.ts";
import { PANELS, picked, type Selection } from "../ui/selection.ts";
import { actionButtons, allFigures, type Gallery, oneFigure } from "./figures.ts";
import { tabList } from "./tabs.ts";

type Layout = "narrow" | "medium" | "wide";

/** An empty text takes its input out. */
const changesOf = ({ inputs }: Action): Record<string, string | undefined> =>
  Object.fromEntries(Object.entries(inputs).map(([key, text]) => [key, text || undefined]));

export class Workbench extends Part {
  static override properties = {
    selection: {},
    pin: {},
    layout: { state: true },
    tab: { state: true },
    figureId: { state: true },
  };
  declare selection: Selection;
  declare pin: Pin | undefined;
  /** It is a guest in another page: it shows one figure, and opens no panel until asked. */
  declare embedded: boolean;
  /** Opens the calculator that an action names. */
  declare navigate: (action: Action) => void;
  declare layout: Layout;
  declare tab: string | undefined;
  declare figureId: string;

  readonly #id = uniqueId();
  /** Panels that hold work of their own stay once they have been opened. */
  readonly #opened = new Set<string>();
  readonly #resizes = new ResizeObserver(() => requestAnimationFrame(() => this.#measure()));

  override connectedCallback(): void {
    super.connectedCallback();
    this.#measure();
    this.#resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes.disconnect();
  }

  #measure(): void {
    const width = this.clientWidth;
    this.layout = width < 620 ? "narrow" : width < 1040 || this.embedded ? "medium" : "wide";
  }

  /** The keys of the inputs that the reader may change. */
  get #allowed(): string[] {
    const keys = shownFields(this.context, this.selection).map(({ input }) => input.key);
    return keys.filter((key) => !this.selection.lock?.includes(key));
  }

  #gallery(result: Result | undefined): Gallery {
    const { context, pin, selection } = this;
    const restricted = Boolean(selection.show ?? selection.lock);
    const allowed = this.#allowed;
    const permitted = ({ calculator, inputs }: Action): boolean =>
      !restricted ||
      Boolean(calculator) ||
      Object.keys(inputs).every((key) => allowed.includes(key));
    return {
      context,
      pin,
      allowed: restricted ? allowed : undefined,
      figures: picked(result?.figures ?? [], selection.figures, ({ id }) => id),
      actions: result?.actions.filter(permitted) ?? [],
      follow: (action) =>
        action.calculator ? this.navigate(action) : context.session.set(changesOf(action)),
    };
  }

  get #panels(): string[] {
    const { panels, values } = this.selection;
    const usual = this.embedded ? [...(values ? [] : ["values"]), "working", "about"] : undefined;
    const chosen: string[] = picked([...PANELS], panels ?? usual, (id) => id);
    return [
      ...(this.layout === "wide" ? ["figures"] : []),
      ...(this.pin ? ["compare"] : []),
      ...chosen,
    ];
  }

  #panel(id: string, result: Result): unknown {
    const { context, pin } = this;
    switch (id) {
      case "figures":
        return allFigures(this.#gallery(result));
      case "compare":
        return pin && comparison(context, pin, result);
      case "values":
        return valueTables(context, result);
      case "working":
        return html`<boresight-working .context=${context}
          .steps=${result.working}></boresight-working>`;
      case "sweep":
        return html`<boresight-sweep .context=${context}
          .allowed=${this.#allowed}></boresight-sweep>`;
      case "solve":
        return html`<boresight-solve .context=${context}
          .allowed=${this.#allowed}></boresight-solve>`;
      default:
        return about(context);
    }
  }

  #tabs(result: Result): Content {
    const panels = this.#panels;
    if (panels.length === 0) return nothing;
    const open = panels.find((id) => id === this.tab) ?? (this.embedded ? "" : (panels[0] ?? ""));
    if (open === "sweep" || open === "solve") this.#opened.add(open);
    const choose = (id: string): void => {
      this.tab = this.embedded && id === open ? undefined : id;
    };
    const panel = (id: string): TemplateResult =>
      html`<div class="panel ${id}" role="tabpanel" id="${this.#id}-${id}-panel"
        aria-labelledby="${this.#id}-${id}"
        ?hidden=${id !== open}
        >${id === open || this.#opened.has(id) ? this.#panel(id, result) : nothing}</div>`;
    const tabs = panels.map((id) => ({ id, label: this.context.say(`panel-${id}`) }));
    return html`${tabList(this.#id, tabs, open, choose)} ${repeat(panels, (id) => id, panel)}`;
  }

  /** An error that no field shows, or else why the result is not for the inputs on screen. */
  #trouble(): Content {
    const { session, say } = this.context;
    const { error } = session;
    const atField =
      error instanceof Refusal &&
      shownFields(this.context, this.selection).some(({ input }) => input.key === error.input);
    const retry = html`<button type="button"
      @click=${() => session.recalculate()}>${say("try-again")}</button>`;
    if (!session.stale || atField) return nothing;
    const message = error
      ? errorNote(explain(error, say))
      : html`<p role="status">${say("cancelled")}</p>`;
    return html`<div class="trouble">${message}${error instanceof Refusal ? nothing : retry}</div>`;
  }

  /** Only the wide layout has the warnings themselves next to the headlines. */
  #warningSign(result: Result | undefined): Content {
    const count = result?.warnings.length;
    if (!count || this.layout === "wide") return nothing;
    const show = (): void => {
      const list = this.querySelector<HTMLElement>(".result-warnings");
      list?.focus({ preventScroll: true });
      list?.scrollIntoView({ block: "center" });
    };
    return html`<button type="button" class="warning-sign"
      @click=${show}>${icon("warning")}${this.context.say("warning-count", { count })}</button>`;
  }

  /**
   * Names in the selection that the first result does not have. A value may come and go after that.
   */
  #unknown: { selection: string; notices: string[] } | undefined;

  #unknownNames(result: Result | undefined): string[] {
    const { values = [], figures = [], panels = [] } = this.selection;
    const selection = JSON.stringify([values, figures, panels, this.context.language]);
    if (!result || this.#unknown?.selection === selection) return this.#unknown?.notices ?? [];
    const names = [
      ...values.filter((key) => !Object.hasOwn(result.values, key)),
      ...figures.filter((id) => !result.figures.some((figure) => figure.id === id)),
      ...panels.filter((id) => !PANELS.some((panel) => panel === id)),
    ];
    this.#unknown = {
      selection,
      notices: names.map((name) =>
        this.context.say("notice-unknown-name", { name: excerpt(name) }),
      ),
    };
    return this.#unknown.notices;
  }

  override render(): TemplateResult {
    const { context, selection, layout } = this;
    const { session, say } = context;
    const { result } = session;
    const gallery = this.#gallery(result);
    const choose = (id: string): void => {
      this.figureId = id;
    };
    const formless = shownFields(context, selection).length === 0;
    const waiting = session.stale
      ? nothing
      : html`<div class="card placeholder">${say("calculating")}…</div>`;
    return html`${noticeList(context, this.#unknownNames(result))}
      <div class="bench ${layout} ${formless ? "formless" : ""} ${session.stale ? "stale" : ""}"
        aria-busy=${session.work.running}>
        <div class="front">
          <div class="inputs" ?hidden=${formless}>${form(context, selection)}</div>
          <div class="glance">
            ${result ? headlines(result, selection.values) : waiting} ${this.#warningSign(result)}
            ${layout === "wide" ? nothing : oneFigure(gallery, this.figureId, choose)}
            ${progressBar(say, session.work.progress, () => session.cancel())} ${this.#trouble()}
          </div>
        </div>
        <div class="details">
          <div class="result-warnings" tabindex="-1"
            aria-live="polite">${warningList(result?.warnings ?? [])}</div>
          ${actionButtons(
            gallery,
            gallery.actions.filter((action) => !action.figure),
          )}
          ${result ? this.#tabs(result) : nothing}
          <boresight-downloads .context=${context}></boresight-downloads>
        </div>
      </div>`;
  }
}

define("boresight-workbench", Workbench);
