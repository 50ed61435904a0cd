// The font for formulas. Without one that has a MATH table, which many phones lack, a browser draws
// no root signs.

import { readFileSync } from "node:fs";
import subsetFont from "subset-font";

const SOURCE = "node_modules/@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2";

const BLOCKS: Record<string, [first: number, last: number]> = {
  latin: [0x20, 0xff],
  dotless: [0x131, 0x131],
  accents: [0x2c6, 0x36f],
  greek: [0x391, 0x3f5],
  punctuation: [0x2010, 0x2064],
  vectorAccents: [0x20d6, 0x20d7],
  letterlike: [0x210e, 0x2126],
  arrows: [0x2190, 0x2194],
  implications: [0x21d2, 0x21d4],
  operators: [0x2200, 0x226b],
  dot: [0x22c5, 0x22c5],
  ellipsis: [0x22ef, 0x22ef],
  floors: [0x2308, 0x230b],
  angles: [0x27e8, 0x27e9],
  boldAndItalic: [0x1d400, 0x1d467],
  italicGreek: [0x1d6e2, 0x1d71b],
};

export function mathFont(): Promise<Uint8Array> {
  const signs = Object.values(BLOCKS).flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index)),
  );
  return subsetFont(readFileSync(SOURCE), signs.join(""), { targetFormat: "woff2" });
}
