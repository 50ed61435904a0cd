// Between a slider's position and the amount that it stands for.

import { fromBase, join, readableUnit, toDigits } from "../state/amounts.ts";
import type { Input, Unit } from "../types.ts";

const STEPS = 400;

export interface Scale {
  /** In the base unit. */
  from: number;
  to: number;
  log: boolean;
  steps: number;
}

export function scaleOf(
  { slider, kind }: Input,
  wavelength: number | undefined,
): Scale | undefined {
  const factor = slider?.in_wavelengths ? wavelength : 1;
  if (!slider || factor === undefined) return undefined;
  const [from, to] = [slider.from * factor, slider.to * factor];
  const short = kind === "integer" && to - from <= STEPS;
  return { from, to, log: !short && from > 0 && to > 10 * from, steps: short ? to - from : STEPS };
}

/** An amount beyond an end puts the thumb at that end. */
export function positionOf({ from, to, log, steps }: Scale, x: number): number {
  const share = log ? Math.log(x / from) / Math.log(to / from) : (x - from) / (to - from);
  return Math.round(steps * Math.max(0, Math.min(1, share || 0)));
}

function amountAt({ from, to, log, steps }: Scale, position: number): number {
  return log ? from * (to / from) ** (position / steps) : from + ((to - from) * position) / steps;
}

/** The roundest text that lies within half a step of the position. */
export function textAt(
  input: Input,
  scale: Scale,
  position: number,
  shown: Unit,
  wavelength?: number,
): string {
  const base = amountAt(scale, position);
  if (input.kind === "integer") return String(Math.round(base));
  const unit = readableUnit(input, shown, base);
  const at = (place: number): number =>
    fromBase(unit.conversion, amountAt(scale, place), wavelength);
  const x = at(position);
  if (!Number.isFinite(x)) return join(toDigits(base, 3), input.base_unit ?? "");
  // The ends may be limits, which rounding must not cross.
  const [low, high] = [Math.max(0, position - 0.5), Math.min(scale.steps, position + 0.5)].map(
    at,
  ) as [number, number];
  const fits = (text: string): boolean =>
    (Number(text) - low) * (Number(text) - high) <= 1e-24 * x * x;
  const candidates = ["0", ...[1, 2, 3, 4, 5].map((digits) => toDigits(x, digits))];
  return join(candidates.find(fits) ?? toDigits(x, 6), unit.symbol);
}
