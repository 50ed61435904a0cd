// Servers and browsers for the tests and benchmarks. Everything is served from localhost.

import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { buildSync } from "esbuild";
import { chromium } from "playwright-core";

/** For a file that imports no other of ours. Node.js 20 cannot read TypeScript. */
export function importTypeScript(path) {
  const [compiled] = buildSync({ entryPoints: [path], format: "esm", write: false }).outputFiles;
  return import(`data:text/javascript,${encodeURIComponent(compiled.text)}`);
}

const server = await importTypeScript("www/build/server.ts");

export const { FULL_HEADERS } = server;

/** The site's `folder` may be changed while it is served. */
export async function serve({
  folder = "dist",
  base = "/",
  headers = FULL_HEADERS,
  host = "localhost",
} = {}) {
  const site = { folder, base, headers };
  const listener = server.staticServer(site).listen(0, "127.0.0.1").unref();
  await once(listener, "listening");
  const close = () => listener.close().closeAllConnections();
  return Object.assign(site, {
    url: `http://${host}:${listener.address().port}${base}`,
    listener,
    close,
  });
}

export function findProgram(variable, names) {
  const folders = process.env.PATH.split(delimiter);
  const found =
    process.env[variable] ??
    names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!found) throw new Error(`${names[0]} was not found; set ${variable} to its path`);
  return found;
}

export const launchChromium = () =>
  chromium.launch({
    executablePath: findProgram("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]),
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--disable-quic",
    ],
  });
