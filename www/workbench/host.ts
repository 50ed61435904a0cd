// Opens what a link asks for. The page and each embed have one.

import { loadCalculator } from "../assets.ts";
import { isRecord, parseJson } from "../files.ts";
import type { Options, ReadLink } from "../state/link.ts";
import { openingOf } from "../state/opening.ts";
import { excerpt, Session, type Watcher } from "../state/session.ts";
import { explain } from "../state/work.ts";
import { SPEAKERS } from "../texts/index.ts";
import type { Exercise, Language } from "../types.ts";
import type { Context } from "../ui/part.ts";

function exerciseOf(text: string | undefined): Exercise | undefined {
  const exercise = parseJson(text);
  return isRecord(exercise) && Array.isArray(exercise.ask)
    ? (exercise as unknown as Exercise)
    : undefined;
}

export class Host {
  session: Session | undefined;
  options: Options = {};
  exercise: Exercise | undefined;
  /** Why there is no session. */
  failure: string | undefined;
  readonly #watcher: Watcher;
  /** Counts the requests, so that a slow one cannot overtake a later one. */
  #ticket = 0;

  constructor(watcher: Watcher) {
    this.#watcher = watcher;
  }

  context(dark: boolean): Context | undefined {
    const { session } = this;
    return (
      session && { session, dark, language: session.language, say: SPEAKERS[session.language] }
    );
  }

  close(): void {
    this.#ticket++;
    this.session?.cancel();
    this.session = this.exercise = this.failure = undefined;
  }

  async open(link: ReadLink, language: Language): Promise<void> {
    const ticket = ++this.#ticket;
    const say = SPEAKERS[language];
    const calculator = await loadCalculator(link.calculator, language).catch(
      (error: Error) => error,
    );
    if (ticket !== this.#ticket) return;
    if (!calculator || calculator instanceof Error) {
      this.close();
      this.failure = calculator
        ? explain(calculator, say)
        : say("no-calculator", { id: excerpt(link.calculator) });
      this.#watcher.changed();
      return;
    }
    // The same session goes on, so that its picture stays until the next is ready.
    if (this.session?.calculator !== calculator) {
      this.close();
      this.session = new Session(calculator, language, this.#watcher);
    }
    const { inputs, notices } = openingOf(link, calculator, say);
    this.options = link.options;
    this.exercise = exerciseOf(link.options.exercise);
    if (link.options.exercise !== undefined && !this.exercise)
      notices.push(say("notice-bad-exercise"));
    this.session.open(inputs, notices);
  }

  /** Keeps the inputs as they are. */
  async translate(language: Language): Promise<void> {
    const { session } = this;
    if (!session || session.language === language) return;
    const calculator = await loadCalculator(session.calculator.id, language).catch(() => undefined);
    if (session === this.session) session.translate(calculator ?? session.calculator, language);
  }
}
