// Bundling the scripts and styles.

import { readdirSync, readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { DIST } from "./files.ts";

const COMMON = {
  bundle: true,
  minify: true,
  target: "es2022",
  charset: "utf8",
  legalComments: "eof",
  logLevel: "warning",
} as const;

/** Supplies the modules that www/build-time.d.ts declares. `core:worker` is the core of `workerBuild`. */
function suppliedModules(workerBuild = "single"): Plugin {
  return {
    name: "supplied modules",
    setup(bundler) {
      bundler.onResolve({ filter: /^core:/ }, ({ path }) => ({
        path: resolve(
          `target/www/${path === "core:worker" ? workerBuild : path.slice("core:".length)}/core.js`,
        ),
      }));
      bundler.onLoad({ filter: /target.www.\w+.core\.js$/ }, ({ path }) => {
        const bindings = readFileSync(path, "utf8").replace(
          "WebAssembly.instantiate(module,",
          "instantiateCore(module,",
        );
        return {
          contents: `import { instantiateCore } from ${JSON.stringify(resolve("www/engine/parts.ts"))};\n${bindings}`,
        };
      });
      bundler.onResolve({ filter: /workerHelpers\.js$/ }, () => ({
        path: resolve("www/engine/threads.ts"),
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

async function bundleOne(entry: string, options: BuildOptions): Promise<string> {
  const { outputFiles } = await build({
    ...COMMON,
    ...options,
    entryPoints: [entry],
    write: false,
  });
  return outputFiles[0]?.text ?? "";
}

export const bundleStyles = (entry: string): Promise<string> =>
  bundleOne(entry, { external: ["*.woff2"] });

/** A script that is no module, as a worker from another origin must be. */
export const bundleClassic = (
  entry: string,
  define: Record<string, string> = {},
  core?: string,
): Promise<string> =>
  bundleOne(entry, {
    format: "iife",
    define: { ...define, "import.meta.url": '""' },
    plugins: [suppliedModules(core)],
  });

export const bundleForNode = (entry: string, assets: string): Promise<string> =>
  bundleOne(entry, {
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
  const pathOf = (entry: string): string =>
    outputs.find(([, { entryPoint }]) => entryPoint === `www/${entry}`)?.[0] ?? "";
  return Object.fromEntries(entries.map((entry) => [entry, `assets/${basename(pathOf(entry))}`]));
}
