// A result laid out for paper.

import { html, nothing, type TemplateResult } from "lit";
import { pictureOf } from "../engine/painter.ts";
import type { Plotted } from "../explore/sweep.ts";
import { drawOnWhite } from "../figure/export.ts";
import { fieldText } from "../form/field-text.ts";
import { asInputs, type Field, fieldsOf } from "../state/inputs.ts";
import type { Figure, Result } from "../types.ts";
import { warningList } from "../ui/controls.ts";
import type { Context } from "../ui/part.ts";
import { about } from "./about.ts";
import { comparison, ghostOf, type Pin } from "./pin.ts";
import { valueTables } from "./values.ts";
import { stepList } from "./working.ts";

/** What the user has made besides the result. */
interface Studies {
  pin: Pin | undefined;
  sweep: Plotted | undefined;
  solution: string | undefined;
}

export function sheet(
  context: Context,
  result: Result,
  { pin, sweep, solution }: Studies,
): TemplateResult {
  const { session, say, language } = context;
  const fields = fieldsOf(session.calculator.inputs, asInputs(result.inputs)).filter(
    ({ text }) => text !== undefined,
  );
  const row = (field: Field): TemplateResult =>
    html`<tr><th scope="row">${field.input.label}</th><td>${fieldText(context, field)}</td></tr>`;
  const drawn = (figure: Figure, pinned?: Pin): TemplateResult => {
    const picture = pictureOf(figure, ghostOf(pinned, figure, say("pinned")));
    const canvas = drawOnWhite(picture, {
      width: 460,
      height: 340,
      ratio: 3,
      dark: false,
      language,
    });
    picture.free();
    return html`<figure><figcaption>${figure.title}</figcaption>${canvas}
      <p class="help">${figure.caption}</p></figure>`;
  };
  const section = (id: string, body: unknown): TemplateResult =>
    html`<h2>${say(`panel-${id}`)}</h2>${body}`;
  const swept = ({ figure, warnings }: Plotted): TemplateResult =>
    html`${warningList(warnings)}<div class="printed-figures">${figure && drawn(figure)}</div>`;
  return html`<h1>${session.calculator.title}</h1>
    <div class="value-groups">
      <table class="values"><caption>${say("inputs")}</caption>${fields.map(row)}</table></div>
    ${warningList(result.warnings)} ${valueTables(context, result)}
    <div class="printed-figures">${result.figures.map((figure) => drawn(figure, pin))}</div>
    ${sweep ? section("sweep", swept(sweep)) : nothing}
      ${solution ? section("solve", html`<p>${solution}</p>`) : nothing}
    ${pin ? section("compare", comparison(context, pin, result)) : nothing}
    ${section("working", stepList(result.working, say))} ${section("about", about(context))}`;
}
