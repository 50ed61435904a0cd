import { localised, toDigits } from "../state/amounts.ts";
import type { Language, Value } from "../types.ts";

/**
 * How far `to` lies from `from`: in decibels for levels, otherwise in per cent. Empty if that has
 * no meaning.
 */
export function difference(from: Value, to: Value, language: Language): string {
  if (typeof from.value !== "number" || typeof to.value !== "number" || from.unit !== to.unit)
    return "";
  const gap = to.value - from.value;
  const signed = (x: number, unit: string): string => {
    const size = localised(toDigits(Math.abs(Math.round(x * 100) / 100), 3), language);
    return `${size === "0" ? "" : x < 0 ? "−" : "+"}${size}${unit}`;
  };
  if (/^dB[a-zA-Zµ]*$/.test(from.unit)) return signed(gap, " dB");
  // A share of next to nothing says nothing.
  if (Math.abs(gap) > 100 * Math.abs(from.value) || from.value === 0) return "";
  return signed((100 * gap) / Math.abs(from.value), " %");
}
