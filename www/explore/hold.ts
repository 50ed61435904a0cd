// Whether an antenna keeps its dimensions while the frequency is varied. It does unless the user
// asks otherwise.

import { html, nothing } from "lit";
import type { Input, StudyRequest } from "../types.ts";
import { type Content, checkBox } from "../ui/controls.ts";
import type { Context } from "../ui/part.ts";

const hasSize = ({ key, kind, base_unit, fields }: Input): boolean =>
  base_unit === "m" || kind === "antenna" || key === "design_frequency" || !!fields?.some(hasSize);

/**
 * True if `key` is the frequency or stands for it, and the calculator has anything that could
 * follow it.
 */
function couldResize({ session }: Context, key: string | undefined): boolean {
  const { inputs } = session.calculator;
  const frequency = inputs.find((input) => input.key === "frequency")?.group;
  const varied = inputs.find((input) => input.key === key);
  return (
    !!varied &&
    varied.group === frequency &&
    inputs.some((other) => other.group !== frequency && hasSize(other))
  );
}

export class HoldChoice {
  #rescales = false;
  readonly #changed: () => void;

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  holds(context: Context, key: string | undefined): boolean {
    return couldResize(context, key) && !this.#rescales;
  }

  /** What the request gains when the input `key` is varied. */
  fields(context: Context, key: string | undefined): Pick<StudyRequest, "hold"> {
    return this.holds(context, key) ? { hold: "dimensions" } : {};
  }

  /** To go with an answer that was rescaled. One that was held says so itself. */
  remark(context: Context, key: string | undefined): string {
    return couldResize(context, key) && this.#rescales ? context.say("hold-off") : "";
  }

  controls(context: Context, key: string | undefined): Content {
    if (!couldResize(context, key)) return nothing;
    const { say } = context;
    const choose = (rescales: boolean): void => {
      this.#rescales = rescales;
      this.#changed();
    };
    return html`<div class="hold">${checkBox(say("hold-rescale"), this.#rescales, choose)}
      <p class="help">${say(this.#rescales ? "hold-off" : "hold-on")}</p></div>`;
  }
}
