// One calculator in use: its inputs, its last good result, and the work between the two.

import { Refusal } from "../engine/errors.ts";
import { loadPainter } from "../engine/painter.ts";
import { SPEAKERS } from "../texts/index.ts";
import type { Calculator, Language, Request, Result } from "../types.ts";
import { type Field, fieldsOf, type Inputs, sameInputs, withChanges } from "./inputs.ts";
import { PATIENCE_MS, Work } from "./work.ts";

export interface Watcher {
  changed(): void;
  /** A new result, or a new refusal or failure. */
  answered?(answer: Result | Error): void;
  /** The user has finished a change and it has a result. `cause` names the inputs changed. */
  settled?(cause: string): void;
}

export class Session {
  calculator: Calculator;
  language: Language;
  inputs: Inputs = {};
  /** The last good one, which stays while the inputs are bad. */
  result: Result | undefined;
  error: Error | undefined;
  /** What could not be read of the link, attributes or file that the inputs came from. */
  notices: string[] = [];
  readonly work: Work;

  readonly #watcher: Watcher;
  /** The inputs that `result` is for. */
  #solved: Inputs | undefined;
  #outdated = false;
  #looping = false;
  #startedAt = 0;
  #cancelTimer: ReturnType<typeof setTimeout> | undefined;
  /** While opening, a refused input is left out and named, rather than shown as an error. */
  #opening = false;
  #cause: string | undefined;

  constructor(calculator: Calculator, language: Language, watcher: Watcher) {
    this.calculator = calculator;
    this.language = language;
    this.#watcher = watcher;
    this.work = new Work(() => watcher.changed());
  }

  get fields(): Field[] {
    return fieldsOf(this.calculator.inputs, this.inputs);
  }

  get request(): Request {
    return { calculator: this.calculator.id, inputs: this.inputs, language: this.language };
  }

  /** The result is for other inputs, and no other is coming. */
  get stale(): boolean {
    return !this.#looping && this.#solved !== this.inputs;
  }

  /** Starts from inputs that may be damaged. */
  open(inputs: Inputs, notices: string[] = []): void {
    this.notices = notices;
    this.#take(inputs, undefined, true);
  }

  /** `finished` is false while a drag or typing goes on. */
  set(changes: Record<string, string | undefined>, finished = true): void {
    const inputs = withChanges(this.calculator.inputs, this.inputs, changes);
    this.#take(inputs, finished ? Object.keys(changes).join() : undefined, false);
  }

  replace(inputs: Inputs): void {
    this.notices = [];
    this.#take(inputs, "", true);
  }

  translate(calculator: Calculator, language: Language): void {
    this.calculator = calculator;
    this.language = language;
    this.recalculate();
  }

  dismissNotices(): void {
    this.notices = [];
    this.#watcher.changed();
  }

  cancel(): void {
    this.#outdated = false;
    this.work.cancel();
  }

  recalculate(): void {
    this.#outdated = true;
    this.#watcher.changed();
    if (!this.#looping) {
      void this.#loop();
      return;
    }
    // Quick work is let finish, or a steady drag would never show a picture.
    clearTimeout(this.#cancelTimer);
    this.#cancelTimer = setTimeout(
      () => this.work.cancel(),
      this.#startedAt + PATIENCE_MS - performance.now(),
    );
  }

  #take(inputs: Inputs, cause: string | undefined, opening: boolean): void {
    this.#cause = cause;
    this.#opening = opening;
    // The end of a drag repeats its last value.
    if (sameInputs(inputs, this.inputs) && this.result && !this.stale) {
      if (!this.#looping) this.#settle();
      this.#watcher.changed();
      return;
    }
    this.inputs = inputs;
    this.recalculate();
  }

  #settle(): void {
    if (this.#cause !== undefined) this.#watcher.settled?.(this.#cause);
    this.#cause = undefined;
  }

  async #loop(): Promise<void> {
    this.#looping = true;
    while (this.#outdated) {
      this.#outdated = false;
      this.#startedAt = performance.now();
      const inputs = this.inputs;
      const painter = loadPainter().catch((error: Error) => error);
      let canPaint = false;
      void painter.then((failure) => {
        canPaint = !failure;
      });
      const answer = await this.work.perform<Result>(
        "run",
        this.request,
        (draft) => canPaint && this.#preview(draft),
      );
      clearTimeout(this.#cancelTimer);
      if (answer) this.#receive(inputs, (await painter) ?? answer);
    }
    this.#looping = false;
    if (!this.stale) this.#settle();
    this.#watcher.changed();
  }

  /** The figures that a draft lacks stay as they were, so that the page does not jump. */
  #preview(draft: Result): void {
    const kept = (this.result?.figures ?? []).map(
      (old) => draft.figures.find(({ id }) => id === old.id) ?? old,
    );
    const figures = [...new Set([...kept, ...draft.figures])];
    this.result = {
      ...draft,
      figures,
      inputs: this.inputs,
      resolved: this.result?.resolved ?? draft.resolved,
    };
    this.#solved = undefined;
  }

  #receive(inputs: Inputs, answer: Result | Error): void {
    if (!(answer instanceof Error)) {
      this.result = answer;
      this.#solved = inputs;
      this.error = undefined;
    } else if (this.#outdated) {
      return;
    } else if (this.#opening && answer instanceof Refusal && Object.hasOwn(inputs, answer.input)) {
      this.#leaveOut(answer);
    } else {
      this.error = answer;
    }
    this.#watcher.answered?.(answer);
    this.#watcher.changed();
  }

  #leaveOut({ input: key, message }: Refusal): void {
    const part = `${key}=${this.inputs[key]}`;
    this.notices = [
      ...this.notices,
      SPEAKERS[this.language]("notice-left-out", { part: excerpt(part), why: message }),
    ];
    this.inputs = Object.fromEntries(
      Object.entries(this.inputs).filter((entry) => entry[0] !== key),
    );
    this.#outdated = true;
  }
}

export const excerpt = (text: string): string =>
  text.length > 60 ? `${text.slice(0, 60)}…` : text;
