// A static file server for localhost, which the tests and benchmarks use too.

import { readFile } from "node:fs/promises";
import { createServer, type Server } from "node:http";
import { extname, join, normalize } from "node:path";

const TYPES: Record<string, string> = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
  ".webmanifest": "application/manifest+json",
};

/** With these a page has threads from its first load, and other origins may embed the element. */
export const FULL_HEADERS = {
  "Access-Control-Allow-Origin": "*",
  "Cross-Origin-Embedder-Policy": "require-corp",
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Resource-Policy": "cross-origin",
  "Document-Isolation-Policy": "isolate-and-require-corp",
};

export interface Site {
  folder: string;
  /** Begins and ends with a slash. */
  base: string;
  headers: Record<string, string>;
}

export function staticServer(site: Site): Server {
  return createServer(async (request, response) => {
    try {
      const path = normalize(
        decodeURIComponent(new URL(request.url ?? "", "http://localhost").pathname),
      );
      if (!path.startsWith(site.base)) throw new Error("outside the site");
      const file = join(
        site.folder,
        path.slice(site.base.length),
        path.endsWith("/") ? "index.html" : "",
      );
      const body = await readFile(file);
      response
        .writeHead(200, { ...site.headers, "Content-Type": TYPES[extname(file)] ?? "text/plain" })
        .end(body);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
}
