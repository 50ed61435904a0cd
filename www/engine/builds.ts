// The two builds of the core: which one this page can use, and its compiled code.

import { fetchAsset } from "../assets.ts";

export type Build = "single" | "threaded";

let threadsFailed = false;
const modules = new Map<Build, Promise<WebAssembly.Module>>();

async function compile(build: Build): Promise<WebAssembly.Module> {
  const response = await fetchAsset(ASSETS[build].wasm);
  // Compiling while downloading needs the right type, which not every host sends.
  return response.headers.get("Content-Type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

function compiled(build: Build): Promise<WebAssembly.Module> {
  let module = modules.get(build);
  if (!module) {
    module = compile(build);
    module.catch(() => modules.delete(build));
    modules.set(build, module);
  }
  return module;
}

/**
 * Starts something on the threaded build if the page is isolated and that works, and otherwise on
 * the single one.
 */
export async function withBestBuild<T>(
  start: (build: Build, module: WebAssembly.Module) => Promise<T>,
): Promise<T> {
  if (ASSETS.hasThreads && globalThis.crossOriginIsolated && !threadsFailed) {
    try {
      return await start("threaded", await compiled("threaded"));
    } catch (error) {
      threadsFailed = true;
      console.warn("Boresight: threads are not available, so one will serve.", error);
    }
  }
  return start("single", await compiled("single"));
}
