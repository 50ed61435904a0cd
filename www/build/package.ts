// Lays out the npm package in target/npm/: the site, the API for Node.js and the types.

import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { bundleForNode } from "./bundle.ts";
import { ASSET_NAMES, DIST } from "./files.ts";
import { patch } from "./patch.ts";

const FOLDER = "target/npm";
/** The package has the two files of types as one. */
const IMPORTS_OF_CORE_TYPES = /^(?:.* from "\.\/core-types\.ts";\n+)+/m;
const read = (path: string): string => readFileSync(path, "utf8");

rmSync(FOLDER, { recursive: true, force: true });
cpSync(DIST, FOLDER, { recursive: true });
for (const name of ["README.md", "LICENSE-MIT", "LICENSE-APACHE"])
  cpSync(name, `${FOLDER}/${name}`);
const { name, version, description, license, type, engines } = JSON.parse(read("package.json"));
const entries = {
  ".": { types: "./boresight.d.ts", node: "./node.js", default: "./boresight.js" },
  "./*": "./*",
};
const files = {
  "package.json": JSON.stringify(
    { name, version, description, license, type, engines, exports: entries },
    null,
    2,
  ),
  "node.js": await bundleForNode("www/package/node.ts", read(ASSET_NAMES)),
  "boresight.d.ts": patch(read("www/package/boresight.d.ts"), '"../types.ts"', '"./types.js"'),
  "types.d.ts": read("www/core-types.ts") + patch(read("www/types.ts"), IMPORTS_OF_CORE_TYPES, ""),
};
for (const [file, text] of Object.entries(files)) writeFileSync(`${FOLDER}/${file}`, text);
