// `catalogue PROGRAM` asks the command line for the catalogue and a thumbnail of each calculator.
// `catalogue --core` asks the quick build of the core instead.
// With `--keep-thumbnails`, only those that are missing are drawn.

import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Calculator } from "../types.ts";
import { BUILT, CATALOGUE, LANGUAGES } from "./files.ts";

interface Source {
  catalogue(language: string): string;
  /** Of the first preset, which the page opens on. */
  writeThumbnail(calculator: Calculator): void;
}

function commandLine(program: string): Source {
  const run = (...parts: string[]): string =>
    execFileSync(program, parts, { encoding: "utf8", maxBuffer: 1e8 });
  return {
    catalogue: (language) => run("list", "--json", "--language", language),
    writeThumbnail: ({ id, presets: [preset] }) =>
      run(id, ...(preset ? ["--preset", preset.id] : []), "--thumbnail", CATALOGUE),
  };
}

/** See src/wasm/catalogue.rs. */
async function quickCore(): Promise<Source> {
  const core = await import(pathToFileURL(`${BUILT}/single/core.js`).href);
  Object.assign(globalThis, { boresightProgress() {}, boresightDraft() {} });
  core.initSync({ module: readFileSync(`${BUILT}/single/core_bg.wasm`) });
  core.supply_world(readFileSync("src/formats/world.txt", "utf8"));
  return {
    catalogue: core.catalogue,
    writeThumbnail({ id, presets: [preset] }) {
      const request = JSON.stringify({ calculator: id, inputs: preset?.inputs });
      let svg = '<svg xmlns="http://www.w3.org/2000/svg"/>';
      try {
        svg = core.thumbnail(request);
      } catch (error) {
        // A calculator that is half written is best looked into on the page.
        console.warn(`${id} has no thumbnail: ${error}`);
      }
      writeFileSync(`${CATALOGUE}/${id}.svg`, svg);
    },
  };
}

const [program = "--core", option] = process.argv.slice(2);
const source = program === "--core" ? await quickCore() : commandLine(program);
mkdirSync(CATALOGUE, { recursive: true });
for (const language of LANGUAGES) {
  writeFileSync(`${CATALOGUE}/${language}.json`, source.catalogue(language));
}
const calculators: Calculator[] = JSON.parse(readFileSync(`${CATALOGUE}/en.json`, "utf8"));
for (const calculator of calculators) {
  const isKept = option === "--keep-thumbnails" && existsSync(`${CATALOGUE}/${calculator.id}.svg`);
  if (!isKept) source.writeThumbnail(calculator);
}
