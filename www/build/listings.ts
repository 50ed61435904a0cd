// The catalogue as static files, so that the home page and the forms need no WebAssembly.

import { readFileSync } from "node:fs";
import type { Calculator, Listing } from "../types.ts";
import { CATALOGUE, fingerprint, LANGUAGES, write } from "./files.ts";

const read = (name: string): string => readFileSync(`${CATALOGUE}/${name}`, "utf8");
const catalogueIn = (language: string): Calculator[] => JSON.parse(read(`${language}.json`));

/** It can be searched for in every language. */
function listing({ id, title, summary, topic }: Calculator, translations: Calculator[]): Listing {
  const words = translations
    .filter((translation) => translation.id === id)
    .flatMap((translation) => [translation.title, translation.keywords, translation.topic.label]);
  return { id, title, summary, topic, keywords: words.join(" ") };
}

/** Gives the folder's name within assets/. */
export function writeCatalogue(): string {
  const translations = LANGUAGES.flatMap(catalogueIn);
  const files = new Map(catalogueIn("en").map(({ id }) => [`${id}.svg`, read(`${id}.svg`)]));
  for (const language of LANGUAGES) {
    const calculators = catalogueIn(language);
    const listings = calculators.map((calculator) => listing(calculator, translations));
    files.set(`${language}.json`, JSON.stringify(listings));
    for (const calculator of calculators) {
      files.set(`${calculator.id}.${language}.json`, JSON.stringify(calculator));
    }
  }
  const folder = `catalogue-${fingerprint([...files].join())}`;
  for (const [name, text] of files) write(`assets/${folder}/${name}`, text);
  return folder;
}
