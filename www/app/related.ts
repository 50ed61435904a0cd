// Links from a calculator to those that come next: its antenna put to use, and its neighbours in
// the course.

import { html, nothing, type TemplateResult } from "lit";
import { until } from "lit/directives/until.js";
import { loadListings } from "../assets.ts";
import { writeLink } from "../state/link.ts";
import type { Listing } from "../types.ts";
import type { Context } from "../ui/part.ts";
// Each calculator that takes an antenna, with the key for it, what else must be set, and what must
// be set outside the frequencies at which its defaults hold. tests/actions.rs follows each.
import USES from "./uses.json" with { type: "json" };

/** Groups that cross topics. */
const KIN = [
  ["mismatch", "smith", "slotted-line"],
  ["microstrip", "patch"],
  ["polarization", "polarization-pattern", "helix"],
  ["rectangular-waveguide", "open-waveguide", "pyramidal-horn"],
  ["circular-waveguide", "conical-horn"],
  ["plane-wave", "ground-reflection", "radome"],
  ["field-regions", "antenna-range", "near-field"],
  ["aperture", "prime-focus", "resolution"],
  ["link", "receiver-noise", "sky-noise", "gain-measurement"],
  ["earth-station", "offset", "coverage"],
  ["dipole", "linear-array"],
];

function uses({ session, say }: Context): TemplateResult[] {
  const { calculator, result } = session;
  if (!calculator.is_antenna || !result || session.stale) return [];
  const { frequency: typed, ...inputs } = session.inputs;
  const solvedAt = result.resolved.frequency;
  const frequency = typed ?? (typeof solvedAt === "number" ? String(solvedAt) : undefined);
  const antenna = JSON.stringify({ calculator: calculator.id, inputs });
  return USES.filter((use) => use.calculator !== calculator.id).map(
    ({ calculator: id, key, inputs: fixed, outside }) => {
      const isOutside =
        outside &&
        typeof solvedAt === "number" &&
        (solvedAt < outside.from || solvedAt > outside.to);
      const more = {
        ...(frequency && { frequency }),
        ...fixed,
        ...(isOutside && outside.inputs),
      } as Record<string, string>;
      const link = { calculator: id, inputs: { ...more, [key]: antenna }, options: {} };
      return html`<a href=${writeLink(link)}>${say(`use-in-${id}`)}</a>`;
    },
  );
}

export function related(context: Context): TemplateResult | typeof nothing {
  const { calculator, result } = context.session;
  if (!result) return nothing;
  const kin = KIN.filter((group) => group.includes(calculator.id)).flat();
  const links = (listings: Listing[]): TemplateResult[] =>
    listings
      .filter(
        ({ id, topic }) =>
          id !== calculator.id && (kin.includes(id) || topic.id === calculator.topic.id),
      )
      .map(({ id, title }) => html`<a href="#/${id}">${title}</a>`);
  return html`<nav class="related" aria-label=${context.say("related")}>
    <strong>${context.say("related")}</strong> ${uses(context)}
      ${until(loadListings(context.language).then(links))}
  </nav>`;
}
