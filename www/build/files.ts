// Writing the site's files.
// Those under assets/ are named by their contents, so versions never clash in a cache.

import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { patch } from "./patch.ts";

export const DIST = process.env.BORESIGHT_DIST ?? "dist";

/** What the site is assembled from: a folder for each build of the core, and the catalogue. */
export const BUILT = process.env.BORESIGHT_BUILT ?? "target/www";
export const CATALOGUE = `${BUILT}/catalogue`;

export const LANGUAGES = ["en", "es"];

/** Where the names of the hashed files are kept for the npm package, as JSON. */
export const ASSET_NAMES = `${BUILT}/assets.json`;

export const fingerprint = (contents: string | Uint8Array): string =>
  createHash("sha256").update(contents).digest("hex").slice(0, 10);

export function write(path: string, contents: string | Uint8Array): void {
  mkdirSync(dirname(join(DIST, path)), { recursive: true });
  writeFileSync(join(DIST, path), contents);
}

/** Gives the name within assets/. */
export function writeAsset(name: string, contents: string | Uint8Array): string {
  const hashed = patch(name, ".", `-${fingerprint(contents)}.`);
  write(`assets/${hashed}`, contents);
  return hashed;
}
