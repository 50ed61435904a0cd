// A piece of work that the user can watch and cancel.

import { engine } from "../engine/engine.ts";
import { Breakdown, Refusal } from "../engine/errors.ts";
import type { Task } from "../engine/protocol.ts";
import type { Say } from "../texts/index.ts";
import type { Result } from "../types.ts";

/** Work that takes longer shows its progress. */
export const PATIENCE_MS = 200;

export class Work {
  /** Undefined unless the work is under way and slow. */
  progress: number | undefined;
  #controller: AbortController | undefined;
  readonly #changed: () => void;

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  get running(): boolean {
    return this.#controller !== undefined;
  }

  cancel(): void {
    this.#controller?.abort();
  }

  /**
   * Cancels what was under way. Gives undefined if it is itself cancelled, and an error as a value.
   * Drafts are shown only of slow work.
   */
  async perform<T>(
    task: Task,
    request: unknown,
    showDraft?: (draft: Result) => void,
  ): Promise<T | Error | undefined> {
    this.cancel();
    const controller = new AbortController();
    this.#controller = controller;
    let fraction = 0;
    let draft: Result | undefined;
    const show = (): void => {
      if (draft) showDraft?.(draft);
      draft = undefined;
      this.progress = fraction;
      this.#changed();
    };
    const timer = setTimeout(show, PATIENCE_MS);
    const onProgress = (reached: number): void => {
      fraction = reached;
      if (this.progress !== undefined) show();
    };
    const onDraft = (latest: Result): void => {
      draft = latest;
      onProgress(fraction);
    };
    try {
      return await engine.perform<T>(task, request, {
        signal: controller.signal,
        onProgress,
        ...(showDraft && { onDraft }),
      });
    } catch (error) {
      return controller.signal.aborted ? undefined : (error as Error);
    } finally {
      clearTimeout(timer);
      if (this.#controller === controller) {
        this.#controller = undefined;
        this.progress = undefined;
        this.#changed();
      }
    }
  }
}

export function explain(error: Error, say: Say): string {
  if (error instanceof Refusal) return error.message;
  if (error instanceof WebAssembly.CompileError) return say("error-old-browser");
  return say(error instanceof Breakdown ? "error-breakdown" : "error-loading", {
    why: error.message,
  });
}
