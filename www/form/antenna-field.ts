// Another calculator's antenna, with that calculator's inputs folded under it.

import { html, nothing, type TemplateResult } from "lit";
import { loadCalculator, siteUrl } from "../assets.ts";
import { isRecord, parseJson } from "../files.ts";
import { asInputs, fieldsOf, type Inputs, withChanges } from "../state/inputs.ts";
import { writeLink } from "../state/link.ts";
import type { Calculator } from "../types.ts";
import { type Content, options } from "../ui/controls.ts";
import { define, typedIn } from "../ui/part.ts";
import { FieldPart } from "./field.ts";
import { fieldViews } from "./fields.ts";

/** The text is a calculator's id, or a request as JSON. */
export function antennaOf(text = ""): { calculator: string; inputs: Inputs } {
  const request = parseJson(text);
  if (!isRecord(request)) return { calculator: text.trim(), inputs: {} };
  return {
    calculator: String(request.calculator),
    inputs: isRecord(request.inputs) ? asInputs(request.inputs) : {},
  };
}

export class AntennaField extends FieldPart {
  #declared: Calculator | undefined;

  override willUpdate(): void {
    const take = (declared: Calculator | undefined): void => {
      if (declared === this.#declared) return;
      this.#declared = declared;
      this.requestUpdate();
    };
    loadCalculator(antennaOf(this.model.text).calculator, this.context.language).then(
      take,
      () => {},
    );
  }

  #antennaInputs(): Content {
    const { calculator, inputs } = antennaOf(this.model.text);
    const declared = this.#declared;
    if (declared?.id !== calculator) return nothing;
    const { say, session } = this.context;
    const frequency = session.fields.find(({ input }) => input.key === "frequency")?.text;
    const follows =
      frequency && declared.inputs.some((input) => input.key === "frequency" && input.default);
    const fields = fieldsOf(declared.inputs, inputs).filter(
      ({ input }) => !follows || input.key !== "frequency",
    );
    const models = fields.map((field) => ({
      ...field,
      locked: this.model.locked,
      set: (text: string | undefined, finished?: boolean): void => {
        const changed = withChanges(declared.inputs, inputs, { [field.input.key]: text });
        this.model.set(JSON.stringify({ calculator, inputs: changed }), finished);
      },
    }));
    const link = writeLink({
      calculator,
      inputs: follows ? { ...inputs, frequency } : inputs,
      options: {},
    });
    return html`<details>
      <summary>${say("antenna-inputs")}</summary>
      ${fieldViews(this.context, models)}
      <a href=${siteUrl("index.html") + link} target="_blank"
        rel="noopener">${say("antenna-open")}</a>
    </details>`;
  }

  override render(): TemplateResult {
    const { input, text, locked, set } = this.model;
    const none = input.default ? [] : [{ id: "", label: "–" }];
    return html`<div class="field choice antenna" data-input=${input.key}>
      ${this.label()}
      <select id=${this.controlId} ?disabled=${locked} aria-describedby=${this.noteIds}
        @change=${(event: Event) => set(typedIn(event) || undefined)}>
        ${options([...none, ...(input.choices ?? [])], antennaOf(text).calculator)}
      </select>
      ${this.#antennaInputs()} ${this.notes()}
    </div>`;
  }
}

define("boresight-antenna-field", AntennaField);
