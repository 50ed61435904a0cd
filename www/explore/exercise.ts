// An exercise as the student meets it.

import { html, nothing, type TemplateResult } from "lit";
import "../results/working.ts";
import { unambiguous } from "../state/amounts.ts";
import { explain, Work } from "../state/work.ts";
import type { Exercise, Problem, Result } from "../types.ts";
import { type Content, errorNote, noticeList, progressBar } from "../ui/controls.ts";
import { define, Part, typedIn } from "../ui/part.ts";
import { submitted } from "./spans.ts";

export const freshSeed = (): string => String(1 + Math.floor(Math.random() * 999_999));

export class ExerciseView extends Part {
  static override properties = { exercise: {}, seed: {} };
  declare exercise: Exercise;
  declare seed: string;
  /** Asks the host for other numbers. */
  declare reseed: () => void;

  readonly #work = new Work(() => this.requestUpdate());
  /** The request that `#problem` is for, as JSON, and the same without its language. */
  #posed = ["", ""];
  #problem: Problem | undefined;
  #answers: Record<string, string> = {};
  #checked = false;
  #solution: Result | undefined;
  #error: Error | undefined;

  /** Paper cannot be unfolded, so the folded givens open while it prints. */
  readonly #unfold = (): void => {
    const folded = this.querySelector<HTMLDetailsElement>(".givens details:not([open])");
    if (!folded) return;
    folded.open = true;
    addEventListener("afterprint", () => folded.removeAttribute("open"), { once: true });
  };

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener("beforeprint", this.#unfold);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener("beforeprint", this.#unfold);
  }

  override willUpdate(): void {
    const { session } = this.context;
    // The session first leaves out what it cannot read of the link.
    if (!session.result) return;
    const numbers = JSON.stringify([
      session.calculator.id,
      session.inputs,
      this.exercise,
      this.seed,
    ]);
    if (this.#posed[0] === numbers && this.#posed[1] === session.language) return;
    if (this.#posed[0] !== numbers) [this.#answers, this.#checked] = [{}, false];
    this.#posed = [numbers, session.language];
    this.#solution = undefined;
    void this.#pose();
  }

  async #perform<T>(task: "pose" | "run", fields: object): Promise<T | undefined> {
    const answer = await this.#work.perform<T>(task, {
      ...this.context.session.request,
      ...fields,
    });
    this.#error = answer instanceof Error ? answer : undefined;
    return answer instanceof Error ? undefined : answer;
  }

  async #pose(): Promise<void> {
    const { exercise, seed } = this;
    const typed = Object.entries(this.#answers);
    const answers = Object.fromEntries(
      typed.map(([key, text]) => [key, unambiguous(text, this.context.language)]),
    );
    this.#problem =
      (await this.#perform<Problem>("pose", { exercise, seed, answers })) ?? this.#problem;
    this.requestUpdate();
  }

  async #reveal(): Promise<void> {
    this.#solution = await this.#perform<Result>("run", {
      inputs: this.#problem?.inputs,
      figures: false,
    });
    this.requestUpdate();
  }

  #check(): void {
    this.#checked = true;
    void this.#pose();
  }

  #question(question: Problem["questions"][number]): TemplateResult {
    const { say } = this.context;
    const { key, label, unit, answer, right, error } = question;
    const type = (event: Event): void => {
      this.#answers[key] = typedIn(event);
      // A verdict is on what was checked, not on what has been typed since.
      Object.assign(question, { right: null, error: null });
      this.requestUpdate();
    };
    const verdict = typeof right === "boolean" ? (right ? "right" : "wrong") : "";
    return html`<div class="question" data-question=${key}>
      <label class="labelled"><span>${label}${unit ? ` (${unit})` : ""}</span>
        <input type="text" autocomplete="off" spellcheck="false" aria-invalid=${Boolean(error)}
          .value=${this.#answers[key] ?? ""} @input=${type} /></label>
      <span class="verdict ${verdict}"
        role="status">${verdict ? say(`answer-${verdict}`) : nothing}</span>
      ${
        this.#solution ? html`<span class="answer">${say("answer-is", { answer })}</span>` : nothing
      } ${errorNote(error ?? "")}
    </div>`;
  }

  #body({ givens, questions }: Problem): TemplateResult {
    const { say } = this.context;
    const table = (minor: boolean): TemplateResult =>
      html`<table class="values">${givens
        .filter((given) => given.minor === minor)
        .map(
          ({ label, text }) => html`<tr><th scope="row">${label}</th><td>${text}</td></tr>`,
        )}</table>`;
    return html`<div class="givens">${table(false)}
        <details ?hidden=${!givens.some(({ minor }) => minor)}><summary
          >${say("exercise-more")}</summary>${table(true)}</details>
      </div>
      <form @submit=${submitted(() => this.#check())}>
        ${questions.map((question) => this.#question(question))}
        <div class="row">
          <button class="primary">${say("exercise-check")}</button>
          <button type="button" ?disabled=${!this.#checked}
            @click=${this.#reveal}>${say("exercise-reveal")}</button>
          <button type="button" @click=${() => this.reseed()}>${say("exercise-again")}</button>
        </div>
      </form>`;
  }

  #working(): Content {
    if (!this.#solution) return nothing;
    return html`<boresight-working .context=${this.context}
      .steps=${this.#solution.working}></boresight-working>`;
  }

  override render(): TemplateResult {
    const { say, session } = this.context;
    const { title, text } = this.exercise;
    const error = this.#error ?? session.error;
    return html`${noticeList(this.context)}
      <section class="exercise">
        <h2>${String(title || say("exercise"))}</h2>
        ${text ? html`<p class="statement">${String(text)}</p>` : nothing}
        ${this.#problem ? this.#body(this.#problem) : nothing}
        ${progressBar(say, this.#work.progress, () => this.#work.cancel())}
        ${errorNote(error && explain(error, say))}
        ${this.#working()}
        <p class="help">${say("exercise-seed", { seed: this.seed })} ${say("exercise-practice")}</p>
      </section>`;
  }
}

define("boresight-exercise", ExerciseView);
