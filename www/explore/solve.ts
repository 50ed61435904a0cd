// The input that gives a value, or makes it greatest or least.

import { html, nothing, type TemplateResult } from "lit";
import { unambiguous } from "../state/amounts.ts";
import { asInputs, type Inputs, sameInputs } from "../state/inputs.ts";
import { explain, Work } from "../state/work.ts";
import type { Solution, Value } from "../types.ts";
import { type Content, errorNote, progressBar, selector, warningList } from "../ui/controls.ts";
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

const AIMS = ["equal", "max", "min"];
/** The search at first runs from the present value over this to that value times this. */
const SPREAD = 8;

const unitShown = (value: Value | undefined): string =>
  /[\d\s]([^\d\s][^\s]*)$/.exec(value?.text ?? "")?.[1] ?? "";

export class SolvePanel extends Part {
  static override properties = { allowed: {} };
  /** The keys of the inputs that may be changed. */
  declare allowed: string[];

  readonly #work = new Work(() => this.requestUpdate());
  readonly #span = new SpanChoice(
    () => SPREAD,
    () => this.requestUpdate(),
  );
  readonly #hold = new HoldChoice(() => this.requestUpdate());
  #settings = { value: "", aim: "equal", goal: "" };
  #answer: (Solution & { input: string; remark: string }) | Error | undefined;
  /**
   * The inputs that `#answer` holds for: those it was sought from, and those that using it made.
   */
  #holdsFor: Inputs[] = [];

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#work.cancel();
  }

  /** The value chosen, and the amount that it should come to, which at first is its present one. */
  get #wanted(): { value: string; goal: string; unit: string } {
    const span = this.#span.span(this.context, numericInputs(this.context, this.allowed));
    const isHeld = this.#hold.holds(this.context, span?.input);
    const value = chosenValue(
      this.context,
      numericValues(this.context, false),
      this.#settings.value,
      isHeld,
    );
    const now = this.context.session.result?.values[value];
    return {
      value,
      goal: this.#settings.goal || unambiguous(now?.text ?? "", this.context.language),
      unit: /^[.,]/.test(unitShown(now)) ? "" : unitShown(now),
    };
  }

  async #run(): Promise<void> {
    const span = this.#span.span(this.context, numericInputs(this.context, this.allowed));
    const { value, goal } = this.#wanted;
    const { aim } = this.#settings;
    const hold = this.#hold.fields(this.context, span?.input);
    const remark = this.#hold.remark(this.context, span?.input);
    const request = {
      ...this.context.session.request,
      ...span,
      ...hold,
      value,
      goal: aim === "equal" ? goal : aim,
    };
    const { inputs } = this.context.session;
    const answer = await this.#work.perform<Solution>("solve", request);
    this.#holdsFor = [inputs];
    this.#answer =
      !answer || answer instanceof Error ? answer : { ...answer, input: span?.input ?? "", remark };
    this.requestUpdate();
  }

  get #outdated(): boolean {
    return !this.#holdsFor.some((inputs) => sameInputs(inputs, this.context.session.inputs));
  }

  /** The answer in words, if there is one for the present inputs. */
  get statement(): string | undefined {
    const answer = this.#answer;
    return !answer || answer instanceof Error || this.#outdated
      ? undefined
      : `${answer.message} ${answer.remark}`;
  }

  #outcome(): Content {
    const { say, session } = this.context;
    const answer = this.#answer;
    if (!answer) return html`<p class="help">${say("solve-help")}</p>`;
    if (this.#outdated) return warningList([say("solve-outdated")]);
    if (answer instanceof Error) return errorNote(explain(answer, say));
    const use = (): void => {
      // The new frequency alone would resize what was held.
      if (answer.inputs) session.replace(asInputs(answer.inputs));
      else session.set({ [answer.input]: answer.text });
      this.#holdsFor.push(session.inputs);
    };
    return html`<p class="solution">
      <span role="status">${this.statement}</span>
      <button type="button" @click=${use}>${say("solve-use")}</button>
    </p>`;
  }

  override render(): TemplateResult {
    const { say } = this.context;
    const inputs = numericInputs(this.context, this.allowed);
    if (inputs.length === 0) return html`<p class="help">${say("nothing-to-vary")}</p>`;
    const { value, goal, unit } = this.#wanted;
    const set = (changes: { value?: string; aim?: string; goal?: string }): void => {
      this.#settings = { ...this.#settings, ...changes };
      this.requestUpdate();
    };
    const aims = AIMS.map((id) => ({ id, label: say(`solve-${id}`) }));
    const goalBox = amountBox(this.context, "solve-goal", goal, unit, (text) =>
      set({ value, goal: text }),
    );
    return html`<form @submit=${submitted(() => this.#run())}>
        <div class="controls">${this.#span.controls(this.context, say("solve-find"), inputs)}</div>
        <div class="controls">
          ${selector(say("solve-so-that"), numericValues(this.context, false), value, (id) =>
            set({ value: id, goal: "" }),
          )}
          ${selector(say("solve-aim"), aims, this.#settings.aim, (aim) => set({ aim }))}
          ${this.#settings.aim === "equal" ? goalBox : nothing}
          <button class="primary">${say("solve-run")}</button>
        </div>
      </form>
      ${this.#hold.controls(this.context, this.#span.span(this.context, inputs)?.input)}
      ${progressBar(say, this.#work.progress, () => this.#work.cancel())} ${this.#outcome()}`;
  }
}

define("boresight-solve", SolvePanel);
