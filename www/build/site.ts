// Assembles dist/ from www/, the catalogue and the two builds of the core.
// `--draft` is for a site that is being served: open pages keep their files, and none is cached.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import {
  bundleClassic,
  bundleModules,
  bundleServiceWorker,
  bundleStyles,
  hasThreads,
} from "./bundle.ts";
import { ASSET_NAMES, BUILT, DIST, fingerprint, write, writeAsset } from "./files.ts";
import { writeCatalogue } from "./listings.ts";
import { mathFont } from "./math-font.ts";
import { notices } from "./notices.ts";
import { fillPage } from "./patch.ts";

const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

async function writeCore(build: string): Promise<object> {
  const folder = `${BUILT}/${build}`;
  const parts = readdirSync(folder).filter((name) => name.startsWith("part-"));
  return {
    wasm: writeAsset(`${build}.wasm`, readFileSync(`${folder}/core_bg.wasm`)),
    parts: parts
      .sort()
      .map((name) => writeAsset(`${build}-${name}`, readFileSync(`${folder}/${name}`))),
    worker: writeAsset(`${build}.js`, await bundleClassic("www/engine/worker.ts", build)),
  };
}

const filesWritten = (): string[] =>
  readdirSync(DIST, { recursive: true, encoding: "utf8" })
    .filter((path) => statSync(`${DIST}/${path}`).isFile())
    .sort();

const integrity = (path: string): string =>
  `sha256-${createHash("sha256")
    .update(readFileSync(`${DIST}/${path}`))
    .digest("base64")}`;

const isPage = (path: string): boolean => path.endsWith(".html");

function writePages(blanks: Record<string, string>): void {
  for (const page of readdirSync("www/pages").filter(isPage)) {
    write(page, fillPage(readFileSync(`www/pages/${page}`, "utf8"), { ...blanks, policy: POLICY }));
  }
}

const isDraft = process.argv.includes("--draft");
if (!isDraft && !hasThreads) throw new Error("the threaded core has not been built");
if (!isDraft) rmSync(DIST, { recursive: true, force: true });
const single = await writeCore("single");
const assets = {
  catalogue: writeCatalogue(),
  world: writeAsset("world.txt", readFileSync("src/formats/world.txt")),
  mathFont: writeAsset("math.woff2", await mathFont()),
  hasThreads,
  single,
  threaded: hasThreads ? await writeCore("threaded") : single,
};
writeFileSync(ASSET_NAMES, JSON.stringify(assets));
const paths = await bundleModules(["app/main.ts", "embed/frame.ts", "api.ts"], assets);
for (const entry of ["styles/app.css", "styles/frame.css", "styles/notes.css"]) {
  paths[entry] = `assets/${writeAsset(basename(entry), await bundleStyles(`www/${entry}`))}`;
}
write("boresight.js", `export * from "./${paths["api.ts"]}";\n`);
write("licences.txt", notices());
write("resize.js", await bundleClassic("www/embed/resize.ts"));
for (const name of readdirSync("www/pages")) {
  // The pages' templates count towards the version, but must not be served.
  if (!isDraft || !isPage(name)) write(name, readFileSync(`www/pages/${name}`));
}

if (isDraft) {
  write("service-worker.js", await bundleClassic("www/offline/draft-worker.ts"));
  writePages({ ...paths, version: "draft" });
} else {
  const version = fingerprint(filesWritten().map(integrity).join() + POLICY);
  writePages({ ...paths, version });
  const checks = filesWritten().map((path) => [path, isPage(path) ? version : integrity(path)]);
  write(
    "service-worker.js",
    await bundleServiceWorker({ version, files: Object.fromEntries(checks) }),
  );
}
