// The pinned result. The tab's storage keeps its request, so that it outlasts a reload.

import { loadCalculator } from "../assets.ts";
import { engine } from "../engine/engine.ts";
import type { Pin } from "../results/pin.ts";
import { store, stored } from "../state/storage.ts";
import type { Language, Result } from "../types.ts";

export class Pinboard {
  pin: Pin | undefined;
  /** The language that the pin is in, or is being worked out in. */
  #language: Language | undefined;

  set(pin: Pin | undefined): void {
    this.pin = pin;
    this.#language = pin?.result.language;
    store(
      "sessionStorage",
      "pin",
      pin && { calculator: pin.result.calculator, inputs: pin.result.inputs },
    );
  }

  /**
   * Figures are matched by their axes' titles, so the pin must be in the page's language. True if
   * it changed.
   */
  async restore(language: Language): Promise<boolean> {
    if (language === this.#language) return false;
    this.#language = language;
    const before = this.pin;
    const { calculator: id, inputs } = before?.result ?? stored("sessionStorage", "pin");
    if (typeof id !== "string") return false;
    try {
      const calculator = await loadCalculator(id, language);
      const result = await engine.perform<Result>("run", { calculator: id, inputs, language });
      if (calculator && this.pin === before && this.#language === language)
        this.pin = { calculator, result };
    } catch {
      // The pin is a convenience, and is let go if it no longer solves.
    }
    return this.pin !== before;
  }
}
