// Choosing a numeric input with a range, and a value: what sweeping, solving and exercises all
// begin with.

import { html, type TemplateResult } from "lit";
import { isRecord } from "../files.ts";
import { scaleOf } from "../form/slider.ts";
import { join, localised, split, unambiguous, written } from "../state/amounts.ts";
import type { Input, Span } from "../types.ts";
import { type Choice, selector } from "../ui/controls.ts";
import { type Context, typedIn } from "../ui/part.ts";

export interface TypedSpan extends Span {
  from: string;
  to: string;
}

/** `allowed` narrows them to those that an embed lets the reader change. */
export const numericInputs = ({ session }: Context, allowed?: string[]): Input[] =>
  session.fields
    .map(({ input }) => input)
    .filter(
      ({ kind, key }) =>
        (kind === "number" || kind === "integer") && (allowed?.includes(key) ?? true),
    );

export function numericValues({ session }: Context, complex: boolean): Choice[] {
  const values = Object.entries(session.result?.values ?? {});
  const fitting = values.filter(
    ([, { value }]) => typeof value === "number" || (complex && isRecord(value)),
  );
  return fitting
    .sort((a, b) => Number(b[1].headline) - Number(a[1].headline))
    .map(([id, { label }]) => ({ id, label }));
}

/**
 * The value chosen, or else the first. A held size would not vary, so then the match or another
 * value leads.
 */
export function chosenValue(
  { session }: Context,
  values: Choice[],
  chosen: string,
  isHeld: boolean,
): string {
  const ids = values.map(({ id }) => id);
  const varying = ids.filter((id) => !Object.hasOwn(session.result?.resolved ?? {}, id));
  const preferred = isHeld ? [chosen, "vswr", ...varying] : [chosen];
  return preferred.find((id) => ids.includes(id)) ?? ids[0] ?? "";
}

/**
 * From the present value divided by `spread` to it times `spread`, within the slider. Failing that,
 * the slider.
 */
export function spanAround(
  { session, language }: Context,
  input: Input,
  spread: number,
): TypedSpan {
  const now = session.result?.resolved[input.key];
  const scale = scaleOf(input, session.result?.wavelength) ?? { from: 0, to: 1, log: false };
  let [from, to] = [scale.from, scale.to];
  if (typeof now === "number" && now > 0 && (scale.log || now > to || spread < 2)) {
    const inside = now >= from && now <= to;
    [from, to] = inside
      ? [Math.max(from, now / spread), Math.min(to, now * spread)]
      : [now / spread, now * spread];
  }
  if (input.kind === "integer")
    return { input: input.key, from: `${Math.floor(from)}`, to: `${Math.ceil(to)}` };
  return {
    input: input.key,
    from: written(input, from, language),
    to: written(input, to, language),
  };
}

/** A bare number keeps the unit that the box had. */
export function amountBox(
  { say, language }: Context,
  labelId: string,
  text: string,
  unit: string,
  change: (text: string) => void,
): TemplateResult {
  const finish = (event: Event): void => change(join(unambiguous(typedIn(event), language), unit));
  return html`<label class="labelled short"><span>${say(labelId)}</span>
    <input type="text" autocomplete="off" spellcheck="false" .value=${localised(text, language)}
      @change=${finish}
      @blur=${(event: Event) =>
        Object.assign(event.target as HTMLInputElement, {
          value: join(typedIn(event), unit),
        })} /></label>`;
}

export function endBoxes(
  context: Context,
  input: Input,
  span: TypedSpan,
  change: (span: TypedSpan) => void,
): TemplateResult[] {
  return (["from", "to"] as const).map((end) =>
    amountBox(context, end, span[end], split(input, span[end])?.unit.symbol ?? "", (text) =>
      change({ ...span, [end]: text }),
    ),
  );
}

/** An input and its range, which stay as the user chose them while that input applies. */
export class SpanChoice {
  #chosen: TypedSpan | undefined;
  #key = "";
  readonly #spread: (input: Input) => number;
  readonly #changed: () => void;

  constructor(spread: (input: Input) => number, changed: () => void) {
    this.#spread = spread;
    this.#changed = changed;
  }

  span(context: Context, inputs: Input[]): TypedSpan | undefined {
    const input = inputs.find(({ key }) => key === this.#key) ?? inputs[0];
    if (!input) return undefined;
    return this.#chosen?.input === input.key
      ? this.#chosen
      : spanAround(context, input, this.#spread(input));
  }

  controls(context: Context, label: string, inputs: Input[]): TemplateResult {
    const span = this.span(context, inputs);
    const input = inputs.find(({ key }) => key === span?.input);
    const choose = (key: string, chosen?: TypedSpan): void => {
      [this.#key, this.#chosen] = [key, chosen];
      this.#changed();
    };
    return html`${selector(
      label,
      inputs.map(({ key, label }) => ({ id: key, label })),
      span?.input,
      choose,
    )}
      ${input && span && endBoxes(context, input, span, (next) => choose(next.input, next))}`;
  }
}

export const submitted =
  (act: () => unknown) =>
  (event: Event): void => {
    event.preventDefault();
    act();
  };
