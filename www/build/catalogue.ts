// The catalogue as static files, so that the home page and the forms need no WebAssembly.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Calculator, Listing } from "../types.ts";
import { fingerprint, write } from "./files.ts";

const PROGRAM = process.env.BORESIGHT_PROGRAM ?? "target/release/boresight";
const boresight = (...parts: string[]): string =>
  execFileSync(PROGRAM, parts, { encoding: "utf8", maxBuffer: 1e8 });

function thumbnails(calculators: Calculator[]): [string, string][] {
  const folder = mkdtempSync(join(tmpdir(), "boresight-"));
  try {
    return calculators.map(({ id, presets: [preset] }) => {
      boresight(id, ...(preset ? ["--preset", preset.id] : []), "--thumbnail", folder);
      return [`${id}.svg`, readFileSync(join(folder, `${id}.svg`), "utf8")];
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Gives the folder's name within assets/. */
export function writeCatalogue(): string {
  const catalogues = ["en", "es"].map((language): [string, Calculator[]] => [
    language,
    JSON.parse(boresight("list", "--json", "--language", language)),
  ]);
  const files = thumbnails(catalogues[0]?.[1] ?? []);
  for (const [language, calculators] of catalogues) {
    const listings = calculators.map(({ id, title, summary, topic }, index): Listing => {
      const words = catalogues.flatMap(([, own]) => [
        own[index]?.title,
        own[index]?.keywords,
        own[index]?.topic.label,
      ]);
      return { id, title, summary, topic, keywords: words.join(" ") };
    });
    files.push([`${language}.json`, JSON.stringify(listings)]);
    for (const calculator of calculators)
      files.push([`${calculator.id}.${language}.json`, JSON.stringify(calculator)]);
  }
  const folder = `catalogue-${fingerprint(files.join())}`;
  for (const [name, text] of files) write(`assets/${folder}/${name}`, text);
  return folder;
}
