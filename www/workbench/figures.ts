// A result's figures, one at a time or all together, and the buttons that stand under them.

import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import "../figure/figure-view.ts";
import { ghostOf, type Pin } from "../results/pin.ts";
import type { Action, Figure } from "../types.ts";
import { type Content, options } from "../ui/controls.ts";
import { type Context, typedIn } from "../ui/part.ts";

export interface Gallery {
  context: Context;
  figures: Figure[];
  actions: Action[];
  /** The keys of the inputs that the reader may change, if not all. */
  allowed: string[] | undefined;
  pin: Pin | undefined;
  follow(action: Action): void;
}

export function actionButtons({ follow }: Gallery, actions: Action[]): Content {
  const button = (action: Action): TemplateResult =>
    html`<button type="button"
      @click=${() => follow(action)}>${action.label}${action.calculator ? " →" : ""}</button>`;
  return actions.length ? html`<div class="row actions">${actions.map(button)}</div>` : nothing;
}

function card(gallery: Gallery, figure: Figure, heading?: TemplateResult): TemplateResult {
  const { context, pin, actions, allowed } = gallery;
  return html`<div class="card">
    <boresight-figure .context=${context} .figure=${figure} .heading=${heading} .allowed=${allowed}
      .ghost=${ghostOf(pin, figure, context.say("pinned"))}></boresight-figure>
    ${actionButtons(
      gallery,
      actions.filter((action) => action.figure === figure.id),
    )}
  </div>`;
}

export const allFigures = (gallery: Gallery): TemplateResult =>
  html`<div class="gallery">${repeat(
    gallery.figures,
    ({ id }) => id,
    (figure) => card(gallery, figure),
  )}</div>`;

export function oneFigure(gallery: Gallery, chosen: string, choose: (id: string) => void): Content {
  const { figures, context } = gallery;
  const figure = figures.find(({ id }) => id === chosen) ?? figures[0];
  if (!figure) return nothing;
  const chooser = html`<select class="figure-chooser" aria-label=${context.say("choose-figure")}
    @change=${(event: Event) => choose(typedIn(event))}>
    ${options(
      figures.map(({ id, title }) => ({ id, label: title })),
      figure.id,
    )}
  </select>`;
  return card(gallery, figure, figures.length > 1 ? chooser : undefined);
}
