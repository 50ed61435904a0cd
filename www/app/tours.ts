// Guided tours: homework problems worked across calculators. A link's `_tour=stub.2` names a tour
// and its step.

import { html, nothing, type TemplateResult } from "lit";
import type { Inputs } from "../state/inputs.ts";
import { writeLink } from "../state/link.ts";
import type { Say } from "../texts/index.ts";

const LOAD = { frequency: "2 GHz", load: "60-80j Ω" };
const DISH = { diameter: "0.9 m", f_over_d: "0.6", feed: "corrugated-horn", edge_taper: "-12 dB" };
const YAGI = {
  frequency: "145 MHz",
  directors: "1",
  director_length: "0.44 λ",
  director_spacing: "0.15 λ",
  reflector_spacing: "0.2 λ",
  sweep_points: "11",
};
/** What `wire` finds for that Yagi. */
const YAGI_SWEEP = `# MHz S RI R 50
137.75 0.146 -0.571
139.2 0.083 -0.517
140.65 0.024 -0.465
142.1 -0.039 -0.413
143.55 -0.114 -0.354
145 -0.203 -0.272
146.45 -0.299 -0.149
147.9 -0.376 0.033
149.35 -0.389 0.271
150.8 -0.294 0.520
152.25 -0.100 0.704`;

/** The text of each step is `tour-ID-STEP`, counted from 1. */
const TOURS: Record<string, [calculator: string, inputs: Inputs][]> = {
  stub: [
    ["mismatch", { load: LOAD.load }],
    ["match", { ...LOAD, method: "single-stub" }],
    [
      "smith",
      {
        ...LOAD,
        chain: '[{"kind":"line","length":"16.55 mm"},{"kind":"short-stub","length":"14.24 mm"}]',
      },
    ],
  ],
  dish: [
    [
      "conical-horn",
      { frequency: "12 GHz", kind: "corrugated", edge_taper: "-12 dB", dish_half_angle: "38.7°" },
    ],
    ["offset", { frequency: "12 GHz", ...DISH }],
    [
      "earth-station",
      {
        latitude: "19.43°",
        longitude: "-99.13°",
        satellite_longitude: "-113°",
        fade_margin: "3 dB",
      },
    ],
    [
      "link",
      {
        frequency: "12 GHz",
        distance: "36415 km",
        transmit_power: "40 W",
        transmit_gain: "32 dBi",
        receive_antenna: JSON.stringify({ calculator: "offset", inputs: DISH }),
        antenna_temperature: "45 K",
        noise_figure: "1 dB",
        bandwidth: "30 MHz",
        weather: "slant",
        elevation: "62°",
      },
    ],
  ],
  yagi: [
    ["wire", { frequency: "145 MHz", template: "dipole" }],
    ["wire", YAGI],
    [
      "match",
      { frequency: "145 MHz", file: JSON.stringify({ name: "yagi.s1p", text: YAGI_SWEEP }) },
    ],
    ["wire", { ...YAGI, optimize: "true" }],
  ],
};

function linkTo(id: string, step: number): string {
  const [calculator = "", inputs = {}] = TOURS[id]?.[step - 1] ?? [];
  return calculator ? writeLink({ calculator, inputs, options: { tour: `${id}.${step}` } }) : "#/";
}

export const tourList = (say: Say): TemplateResult =>
  html`<h2>${say("tours")}</h2>
    <ul class="listings">${Object.keys(TOURS).map(
      (id) => html`<li><a class="tour-card" href=${linkTo(id, 1)}>${say(`tour-${id}`)} →</a></li>`,
    )}</ul>`;

export function tourStep(say: Say, option: string | undefined): TemplateResult | typeof nothing {
  const [id = "", number] = option?.split(".") ?? [];
  const step = Number(number);
  const count = Object.hasOwn(TOURS, id) ? (TOURS[id]?.length ?? 0) : 0;
  if (!(Number.isInteger(step) && step >= 1 && step <= count)) return nothing;
  return html`<aside class="tour" aria-label=${say(`tour-${id}`)}>
    <p><strong>${say("tour-place", { title: say(`tour-${id}`), step, count })}</strong>
      ${say(`tour-${id}-${step}`)}</p>
    <span class="row">
      ${
        step > 1
          ? html`<a class="button"
          href=${linkTo(id, step - 1)}>${say("tour-back")}</a>`
          : nothing
      }
      <a class="button" rel="next"
        href=${linkTo(id, step + 1)}>${say(step < count ? "tour-next" : "tour-end")}</a>
    </span>
  </aside>`;
}
