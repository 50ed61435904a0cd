// Any value against any numeric input.

import { html, nothing, type TemplateResult } from "lit";
import "../figure/figure-view.ts";
import { type Inputs, sameInputs } from "../state/inputs.ts";
import { explain, Work } from "../state/work.ts";
import type { Figure, Input, Sweep } from "../types.ts";
import {
  type Content,
  checkBox,
  errorNote,
  progressBar,
  selector,
  warningList,
} from "../ui/controls.ts";
import { define, Part } from "../ui/part.ts";
import { HoldChoice } from "./hold.ts";
import {
  amountBox,
  chosenValue,
  numericInputs,
  numericValues,
  SpanChoice,
  submitted,
} from "./spans.ts";

/** A sweep at first runs from the present value over this to that value times this. */
const SPREAD = 4;
/**
 * An antenna that keeps its size works over a narrow band, which the usual spread would step over.
 */
const HELD_SPREAD = 1.2;

export interface Plotted {
  figure: Figure | undefined;
  warnings: string[];
}

export class SweepPanel extends Part {
  static override properties = { allowed: {} };
  /** The keys of the inputs that may be changed. */
  declare allowed: string[];

  readonly #work = new Work(() => this.requestUpdate());
  readonly #span = new SpanChoice(
    (input) => this.#spread(input),
    () => this.requestUpdate(),
  );
  readonly #hold = new HoldChoice(() => this.requestUpdate());
  #settings = { value: "", points: "41", log: false };
  #done: { sweep: Sweep; inputs: Inputs } | undefined;
  #error: Error | undefined;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#work.cancel();
  }

  #spread({ key }: Input): number {
    const isHeld = this.#hold.holds(this.context, key);
    return isHeld && this.context.session.calculator.is_antenna ? HELD_SPREAD : SPREAD;
  }

  async #run(): Promise<void> {
    const { request, inputs } = this.context.session;
    const { points, log } = this.#settings;
    const span = this.#span.span(this.context, numericInputs(this.context, this.allowed));
    const hold = this.#hold.fields(this.context, span?.input);
    const remark = this.#hold.remark(this.context, span?.input);
    const answer = await this.#work.perform<Sweep>("sweep", {
      ...request,
      ...span,
      ...hold,
      points,
      log,
    });
    this.#error = answer instanceof Error ? answer : undefined;
    if (answer && !(answer instanceof Error)) {
      for (const figure of answer.figures) figure.caption ||= remark;
      this.#done = { sweep: answer, inputs };
    }
    this.requestUpdate();
  }

  get #value(): string {
    const span = this.#span.span(this.context, numericInputs(this.context, this.allowed));
    const isHeld = this.#hold.holds(this.context, span?.input);
    return chosenValue(
      this.context,
      numericValues(this.context, true),
      this.#settings.value,
      isHeld,
    );
  }

  /** The plot chosen of the last sweep, and what must be read with it. */
  get plotted(): Plotted | undefined {
    if (!this.#done) return undefined;
    const { say, session } = this.context;
    const { sweep, inputs } = this.#done;
    const value = this.#value;
    return {
      figure: sweep.figures.find(({ id }) => id === value) ?? sweep.figures[0],
      warnings: [
        ...(sameInputs(inputs, session.inputs) ? [] : [say("sweep-outdated")]),
        ...sweep.warnings,
      ],
    };
  }

  #outcome(): Content {
    const { plotted } = this;
    if (!plotted) return html`<p class="help">${this.context.say("sweep-help")}</p>`;
    const { figure, warnings } = plotted;
    return html`${warningList(warnings)}
      ${
        figure
          ? html`<boresight-figure .context=${this.context}
          .figure=${figure}></boresight-figure>`
          : nothing
      }`;
  }

  override render(): TemplateResult {
    const { say } = this.context;
    const inputs = numericInputs(this.context, this.allowed);
    if (inputs.length === 0) return html`<p class="help">${say("nothing-to-vary")}</p>`;
    const values = numericValues(this.context, true);
    const set = (changes: { value?: string; points?: string; log?: boolean }): void => {
      this.#settings = { ...this.#settings, ...changes };
      this.requestUpdate();
    };
    return html`<form class="controls" @submit=${submitted(() => this.#run())}>
        ${selector(say("sweep-plot"), values, this.#value, (id) => set({ value: id }))}
        ${this.#span.controls(this.context, say("sweep-against"), inputs)}
        ${amountBox(this.context, "sweep-points", this.#settings.points, "", (points) =>
          set({ points }),
        )}
        ${checkBox(say("sweep-log"), this.#settings.log, (log) => set({ log }))}
        <button class="primary">${say("sweep-run")}</button>
      </form>
      ${this.#hold.controls(this.context, this.#span.span(this.context, inputs)?.input)}
      ${progressBar(say, this.#work.progress, () => this.#work.cancel())}
      ${errorNote(this.#error && explain(this.#error, say))} ${this.#outcome()}`;
  }
}

define("boresight-sweep", SweepPanel);
