// The element that each kind of input is shown by.

import { html, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Context } from "../ui/part.ts";
import type { FieldModel } from "./field.ts";

function fieldView(context: Context, model: FieldModel): TemplateResult {
  switch (model.input.kind) {
    case "number":
    case "integer":
    case "complex":
      return html`<boresight-number-field .context=${context}
        .model=${model}></boresight-number-field>`;
    case "file":
      return html`<boresight-file-field .context=${context}
        .model=${model}></boresight-file-field>`;
    case "antenna":
      return html`<boresight-antenna-field .context=${context}
        .model=${model}></boresight-antenna-field>`;
    case "list":
      return html`<boresight-list-field .context=${context}
        .model=${model}></boresight-list-field>`;
    default:
      return html`<boresight-plain-field .context=${context}
        .model=${model}></boresight-plain-field>`;
  }
}

export function fieldViews(context: Context, models: Omit<FieldModel, "alternative">[]): unknown {
  return repeat(
    models,
    ({ input }) => input.key,
    (model, index) =>
      fieldView(context, {
        ...model,
        alternative: models[index - 1]?.input.group === model.input.group,
      }),
  );
}
