// The licences of the libraries and data that the site holds, which must travel with it.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const BUNDLED = ["lit", "@fluent/bundle", "temml", "@fontsource/stix-two-math", "world-atlas"];

function notice(name: string, licence: string, folder: string): string {
  const file = readdirSync(folder)
    .filter((entry) => /^licen[sc]e/i.test(entry))
    .sort((a, b) => Number(/mit/i.test(b)) - Number(/mit/i.test(a)))[0];
  const text = file ? readFileSync(join(folder, file), "utf8").trim() : "";
  return `== ${name} (${licence})\n\n${text}\n`;
}

export function notices(): string {
  const cargo = (...parts: string[]): string =>
    execFileSync("cargo", [...parts, "--locked"], { encoding: "utf8", maxBuffer: 1e8 });
  const linked = cargo(
    "tree",
    "--target=wasm32-unknown-unknown",
    "--edges=normal,no-proc-macro",
    "--prefix=none",
    "--no-default-features",
    "--features=threads",
  );
  const crates: {
    name: string;
    version: string;
    license: string;
    manifest_path: string;
    source: string | null;
  }[] = JSON.parse(
    cargo("metadata", "--format-version=1", "--filter-platform=wasm32-unknown-unknown"),
  ).packages;
  const licenceOf = (name: string): string =>
    JSON.parse(readFileSync(`node_modules/${name}/package.json`, "utf8")).license;
  return [
    notice("Boresight", "MIT OR Apache-2.0", "."),
    "The map is from Natural Earth, which is in the public domain.\n",
    ...BUNDLED.map((name) => notice(name, licenceOf(name), `node_modules/${name}`)),
    ...crates
      .filter(({ name, version, source }) => source && linked.includes(`\n${name} v${version}`))
      .map(({ name, license, manifest_path }) => notice(name, license, dirname(manifest_path))),
  ].join("\n");
}
