// Assembles dist/ from www/ and the two builds of the core.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { bundleClassic, bundleModules, bundleStyles } from "./bundle.ts";
import { writeCatalogue } from "./catalogue.ts";
import { ASSET_NAMES, DIST, fingerprint, write, writeAsset } from "./files.ts";
import { mathFont } from "./math-font.ts";
import { notices } from "./notices.ts";

const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

const writeCore = async (
  build: string,
): Promise<{ wasm: string; worker: string; parts: string[] }> => ({
  wasm: writeAsset(`${build}.wasm`, readFileSync(`target/www/${build}/core_bg.wasm`)),
  parts: readdirSync(`target/www/${build}`)
    .filter((name) => name.startsWith("part-"))
    .sort()
    .map((name) => writeAsset(`${build}-${name}`, readFileSync(`target/www/${build}/${name}`))),
  worker: writeAsset(`${build}.js`, await bundleClassic("www/engine/worker.ts", {}, build)),
});

const filesWritten = (): string[] =>
  readdirSync(DIST, { recursive: true, encoding: "utf8" })
    .filter((path) => statSync(`${DIST}/${path}`).isFile())
    .sort();

const integrity = (path: string): string =>
  `sha256-${createHash("sha256")
    .update(readFileSync(`${DIST}/${path}`))
    .digest("base64")}`;

rmSync(DIST, { recursive: true, force: true });
const assets = {
  catalogue: writeCatalogue(),
  world: writeAsset("world.txt", readFileSync("src/formats/world.txt")),
  mathFont: writeAsset("math.woff2", await mathFont()),
  single: await writeCore("single"),
  threaded: await writeCore("threaded"),
};
writeFileSync(ASSET_NAMES, JSON.stringify(assets));
const paths = await bundleModules(["app/main.ts", "embed/frame.ts", "api.ts"], assets);
for (const entry of ["styles/app.css", "styles/frame.css", "styles/notes.css"]) {
  paths[entry] = `assets/${writeAsset(basename(entry), await bundleStyles(`www/${entry}`))}`;
}
write("boresight.js", `export * from "./${paths["api.ts"]}";\n`);
write("licences.txt", notices());
write("resize.js", await bundleClassic("www/embed/resize.ts"));
for (const name of readdirSync("www/pages")) write(name, readFileSync(`www/pages/${name}`));

const version = fingerprint(filesWritten().map(integrity).join() + POLICY);
const blanks: Record<string, string> = { ...paths, version, policy: POLICY };
const isPage = (path: string): boolean => path.endsWith(".html");
for (const page of filesWritten().filter(isPage)) {
  write(
    page,
    readFileSync(`${DIST}/${page}`, "utf8").replace(
      /%([\w/.]+)%/g,
      (blank, name) => blanks[name] ?? blank,
    ),
  );
}
const files = Object.fromEntries(
  filesWritten().map((path) => [path, isPage(path) ? version : integrity(path)]),
);
write(
  "service-worker.js",
  await bundleClassic("www/offline/service-worker.ts", {
    SITE: JSON.stringify({ version, files }),
  }),
);
