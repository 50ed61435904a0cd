// Numbers beside their units, for fields and sliders. What a text really means is for the core to
// say.

import type { Conversion, Input, Language, Unit } from "../types.ts";

const REAL = /^[-+−]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i;
const BARE = /^(?=.*\d)[-+−\d\s.,/()eij×^⁻⁰¹²³⁴-⁹]+([∠<@][-+−\d\s.,]+°?)?$/i;
/** One thousand two hundred, or one and a fifth? */
const AMBIGUOUS = /^[-+−]?[1-9]\d{0,2},\d{3}$/;
const NUMERALS = /[\d.,]+/g;

export function toBase(conversion: Conversion, x: number, wavelength = Number.NaN): number {
  if ("times" in conversion) return x * conversion.times;
  if ("plus" in conversion) return x + conversion.plus;
  if ("wavelengths" in conversion) return x * conversion.wavelengths * wavelength;
  return conversion.from_level.reference * 10 ** (x / conversion.from_level.per_decade);
}

export function fromBase(conversion: Conversion, x: number, wavelength = Number.NaN): number {
  if ("times" in conversion) return x / conversion.times;
  if ("plus" in conversion) return x - conversion.plus;
  if ("wavelengths" in conversion) return x / conversion.wavelengths / wavelength;
  return conversion.from_level.per_decade * Math.log10(x / conversion.from_level.reference);
}

const NO_UNIT: Unit = { symbol: "", spellings: [""], conversion: { times: 1 } };

export const unitOf = (input: Input, symbol = input.unit): Unit =>
  input.units?.find((unit) => unit.symbol === symbol) ?? NO_UNIT;

/** A text as its number and its unit; undefined if it does not fall apart so simply. */
export function split(input: Input, text: string): { number: string; unit: Unit } | undefined {
  const trimmed = text.trim();
  if (BARE.test(trimmed)) return { number: trimmed, unit: unitOf(input, input.base_unit) };
  for (const fold of [(written: string) => written, (written: string) => written.toLowerCase()]) {
    const readings = (input.units ?? []).flatMap((unit) => {
      const spelling = unit.spellings.find(
        (ending) =>
          ending &&
          fold(trimmed).endsWith(fold(ending)) &&
          BARE.test(trimmed.slice(0, -ending.length)),
      );
      return spelling ? [{ number: trimmed.slice(0, -spelling.length).trim(), unit }] : [];
    });
    if (readings.length === 1) return readings[0];
  }
  return undefined;
}

/** What was typed, with the unit beside the field if it has none of its own. */
export function join(typed: string, symbol: string): string {
  const text = typed.trim();
  if (!symbol || !BARE.test(text)) return text;
  return /[∠<@][^°]*$/.test(text) ? `${text}° ${symbol}` : `${text} ${symbol}`;
}

/** NaN unless the text is a plain real number. */
export const realOf = (number: string): number =>
  REAL.test(number) && !AMBIGUOUS.test(number)
    ? Number(number.replace(",", ".").replace("−", "-"))
    : Number.NaN;

export function toDigits(x: number, digits: number): string {
  const rounded = Number(x.toPrecision(digits));
  return Math.abs(rounded) >= 1e7 ? rounded.toExponential().replace("+", "") : String(rounded);
}

/** With the language's decimal mark, for showing. */
export const localised = (text: string, language: Language): string =>
  language === "en"
    ? text
    : text.replace(NUMERALS, (number) => number.replace(/^(\d*)\.(\d+)$/, "$1,$2"));

/** What was typed, as the core and a link read it in any language. In Spanish, 1,575 is 1.575. */
export const unambiguous = (text: string, language: Language): string =>
  language === "en"
    ? text
    : text.replace(NUMERALS, (number) =>
        AMBIGUOUS.test(number) ? number.replace(",", ".") : number,
      );

/** `unit`, or the same with another prefix if the amount would otherwise be mostly zeros. */
export function readableUnit(input: Input, unit: Unit, base: number): Unit {
  const size = (candidate: Unit): number => Math.abs(fromBase(candidate.conversion, base));
  const prefixed = (input.units ?? []).filter(
    ({ symbol, conversion }) =>
      "times" in conversion &&
      input.base_unit &&
      symbol.slice(-input.base_unit.length) === input.base_unit &&
      symbol.length <= input.base_unit.length + 1,
  );
  if (!prefixed.includes(unit) || (size(unit) >= 0.01 && size(unit) < 1e4)) return unit;
  return prefixed.find((candidate) => size(candidate) >= 1 && size(candidate) < 1000) ?? unit;
}

/** An amount in the base unit, as a text for a field. */
export function written(input: Input, base: number, language: Language): string {
  const unit = readableUnit(
    input,
    unitOf(input, input.unit === "λ" ? input.base_unit : input.unit),
    base,
  );
  return join(localised(toDigits(fromBase(unit.conversion, base), 3), language), unit.symbol);
}
