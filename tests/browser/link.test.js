// The link's reader and writer, on seeded random text. They are the only parser outside the core.

import assert from "node:assert/strict";
import { test } from "node:test";
import { buildSync } from "esbuild";

const [compiled] = buildSync({
  entryPoints: ["www/state/link.ts"],
  bundle: true,
  format: "esm",
  write: false,
}).outputFiles;
const { readLink, writeLink } = await import(
  `data:text/javascript,${encodeURIComponent(compiled.text)}`
);

const PIECES = [
  "#",
  "/",
  "?",
  "&",
  "&amp;",
  "=",
  "%",
  "%2",
  "%E0%A4",
  "%20",
  "+",
  "_v",
  "__proto__",
  "λ",
  "😀",
  "a",
  "1,2",
  '"',
  "\n",
  "\0",
];
let seed = 1;
function random(count) {
  seed = (seed * 48271) % 2147483647;
  return seed % count;
}
const text = () => Array.from({ length: random(12) }, () => PIECES[random(PIECES.length)]).join("");

test("any text reads as a link, and what is written reads back the same", () => {
  for (let round = 0; round < 50_000; round++) {
    assert.ok(Object.values(readLink(text()).inputs).every((value) => typeof value === "string"));
    const link = {
      calculator: "smith",
      inputs: { load: text(), chain: text() },
      options: { exercise: text(), v: "1" },
    };
    assert.deepEqual(readLink(writeLink(link)), { ...link, damaged: [] });
  }
});
