// Bundling the scripts and styles.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { BUILT, DIST } from "./files.ts";
import { patch } from "./patch.ts";

const COMMON = {
  bundle: true,
  minify: true,
  target: "es2022",
  charset: "utf8",
  legalComments: "eof",
  logLevel: "warning",
} as const;

/** A draft of the site has none at first. */
export const hasThreads = existsSync(`${BUILT}/threaded/source.wasm`);

/** wasm-bindgen's glue, made to load parts and to start threads in our way. */
function bindings(build: string): string {
  const isThreaded = build === "threaded" && hasThreads;
  const glue = readFileSync(`${BUILT}/${isThreaded ? "threaded" : "single"}/core.js`, "utf8");
  const inParts = patch(glue, "WebAssembly.instantiate(module,", "instantiateCore(module,");
  const source = `import { instantiateCore } from "./parts.ts";\n${inParts}`;
  return isThreaded ? patch(source, /'[^']*\/workerHelpers\.js'/, '"./threads.ts"') : source;
}

/** Supplies `core:BUILD` and what www/build-time.d.ts declares. `core:worker` is `workerBuild`. */
function suppliedModules(workerBuild = "single"): Plugin {
  return {
    name: "supplied modules",
    setup(bundler) {
      bundler.onResolve({ filter: /^core:/ }, ({ path }) => ({
        path: path === "core:worker" ? workerBuild : path.slice("core:".length),
        namespace: "core",
      }));
      bundler.onLoad({ filter: /./, namespace: "core" }, ({ path }) => ({
        contents: bindings(path),
        resolveDir: resolve("www/engine"),
      }));
      bundler.onResolve({ filter: /^texts:/ }, ({ path }) => ({
        path: path.slice("texts:".length),
        namespace: "texts",
      }));
      bundler.onLoad({ filter: /./, namespace: "texts" }, ({ path }) => {
        const files = readdirSync(`www/texts/${path}`).sort();
        return {
          contents: files.map((name) => readFileSync(`www/texts/${path}/${name}`)).join("\n"),
          loader: "text",
        };
      });
      bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => ({
        contents: await bundleStyles(path),
        loader: "text",
      }));
    },
  };
}

async function bundleOne(options: BuildOptions): Promise<string> {
  const [output] = (await build({ ...COMMON, ...options, write: false })).outputFiles;
  if (!output) throw new Error("the bundler has made nothing");
  return output.text;
}

export const bundleStyles = (entry: string): Promise<string> =>
  bundleOne({ entryPoints: [entry], external: ["*.woff2"] });

/** A script that is no module, as a worker from another origin must be. */
export const bundleClassic = (entry: string, core?: string): Promise<string> =>
  bundleOne({
    entryPoints: [entry],
    format: "iife",
    define: { "import.meta.url": '""' },
    plugins: [suppliedModules(core)],
  });

export function bundleServiceWorker(site: object): Promise<string> {
  const source = readFileSync("www/offline/service-worker.ts", "utf8");
  const contents = patch(
    source,
    /^declare const SITE:.*/m,
    `const SITE = ${JSON.stringify(site)};`,
  );
  return bundleOne({ stdin: { contents, loader: "ts" }, format: "iife" });
}

export const bundleForNode = (entry: string, assets: string): Promise<string> =>
  bundleOne({
    entryPoints: [entry],
    format: "esm",
    platform: "node",
    define: { ASSETS: assets },
    plugins: [suppliedModules()],
  });

/** Writes modules that share their common code, and gives each entry's path in the site. */
export async function bundleModules(
  entries: string[],
  assets: object,
): Promise<Record<string, string>> {
  const { metafile } = await build({
    ...COMMON,
    entryPoints: entries.map((entry) => `www/${entry}`),
    format: "esm",
    splitting: true,
    outdir: `${DIST}/assets`,
    entryNames: "[name]-[hash]",
    define: { ASSETS: JSON.stringify(assets) },
    plugins: [suppliedModules()],
    metafile: true,
  });
  const outputs = Object.entries(metafile.outputs);
  const pathOf = (entry: string): string => {
    const [path] = outputs.find(([, { entryPoint }]) => entryPoint === `www/${entry}`) ?? [];
    if (!path) throw new Error(`the bundler has made nothing of ${entry}`);
    return path;
  };
  return Object.fromEntries(entries.map((entry) => [entry, `assets/${basename(pathOf(entry))}`]));
}
