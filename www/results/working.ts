// The steps of a calculation: the formula, the same with numbers, and the result.

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Say } from "../texts/index.ts";
import type { Step } from "../types.ts";
import { copyButton } from "../ui/controls.ts";
import { define, Part } from "../ui/part.ts";
import { linear } from "./linear.ts";

type Typesetter = typeof import("./typesetter.ts");

let typesetter: Typesetter | undefined;
let loading: Promise<Typesetter> | undefined;

/** Without it and its font, formulas are written on one line. */
export async function loadTypesetter(root: Node): Promise<void> {
  loading ??= import("./typesetter.ts").then((module) => module.loadFont().then(() => module));
  typesetter = await loading.catch(() => {
    loading = undefined;
    return undefined;
  });
  if (root instanceof Document || root instanceof ShadowRoot) typesetter?.adoptStyles(root);
}

const sidesOf = ({ numbers, result }: Step): string[] =>
  [numbers === result ? "" : numbers, result].filter(Boolean);

const latexOf = (step: Step): string => [step.formula, ...sidesOf(step)].join(" = ");

/** Each may start a line. An opening sign keeps a minus after it unary. */
const partsOf = (step: Step): string[] => [
  step.formula,
  ...sidesOf(step).map((side) => `\\mathopen{=}\\; ${side}`),
];

export function stepList(steps: Step[], say: Say): TemplateResult {
  const part = (latex: string): unknown =>
    guard(
      [latex, typesetter],
      () => typesetter?.typeset(latex) ?? html`<span class="linear">${linear(latex)}</span>`,
    );
  const item = (step: Step): TemplateResult =>
    html`<li>
      <div class="step-head"><span
        >${step.label}</span>${copyButton(say, "LaTeX", () => latexOf(step))}</div>
      <div class="formula" tabindex="0" role="group"
        aria-label=${step.label}>${partsOf(step).map(part)}</div>
      ${step.note ? html`<p class="help">${step.note}</p>` : nothing}
    </li>`;
  return html`<ol class="steps">${steps.map(item)}</ol>`;
}

export class Working extends Part {
  static override properties = { steps: {}, ready: { state: true } };
  declare steps: Step[];
  declare ready: boolean;

  override connectedCallback(): void {
    super.connectedCallback();
    void loadTypesetter(this.getRootNode()).then(() => {
      this.ready = true;
    });
  }

  override render(): TemplateResult | typeof nothing {
    if (!this.ready) return nothing;
    const { say } = this.context;
    const whole = (): string =>
      this.steps.map((step) => `% ${step.label}\n\\[ ${latexOf(step)} \\]\n`).join("");
    return html`${stepList(this.steps, say)} ${copyButton(say, say("copy-all-latex"), whole)}`;
  }
}

define("boresight-working", Working);
