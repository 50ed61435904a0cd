// The API for Node.js: the single-thread core, computing on the calling thread.

import init, { perform, supply_world } from "core:single";
import { readFileSync } from "node:fs";
import { Refusal } from "../engine/errors.ts";
import { parts } from "../engine/parts.ts";
import type { Task } from "../engine/protocol.ts";
import { toJson } from "../engine/request.ts";
import { withLists } from "../engine/samples.ts";
import type {
  Calculator,
  Refusal as CoreRefusal,
  Listing,
  Request,
  Result,
  RunOptions,
  Solution,
  SolveRequest,
  Sweep,
  SweepRequest,
} from "../types.ts";

const asset = (name: string): Buffer => readFileSync(new URL(`assets/${name}`, import.meta.url));
let core: Promise<WebAssembly.Memory> | undefined;

async function load(): Promise<WebAssembly.Memory> {
  parts.urls = ASSETS.single.parts;
  parts.read = (name) => new Uint8Array(asset(name));
  const { memory } = await init({
    module_or_path: await WebAssembly.compile(new Uint8Array(asset(ASSETS.single.wasm))),
  });
  supply_world(String(asset(ASSETS.world)));
  return memory;
}

function loaded(): Promise<WebAssembly.Memory> {
  core ??= load();
  return core;
}

/** The signal is heeded only before the work starts, since nothing else runs until it ends. */
async function answer<T>(
  task: Task,
  request: unknown,
  { signal, onProgress }: RunOptions = {},
): Promise<T> {
  const [json] = await Promise.all([toJson(request), loaded()]);
  signal?.throwIfAborted();
  Object.assign(globalThis, {
    boresightProgress: (fraction: number) => onProgress?.(fraction),
    boresightDraft: () => {},
  });
  try {
    return withLists(perform(task, json)) as T;
  } catch (thrown) {
    const { input, message } = thrown as CoreRefusal;
    throw thrown instanceof Error ? thrown : new Refusal(input, message);
  }
}

export const run = (request: Request, options?: RunOptions): Promise<Result> =>
  answer("run", request, options);
export const sweep = (request: SweepRequest, options?: RunOptions): Promise<Sweep> =>
  answer("sweep", request, options);
export const solve = (request: SolveRequest, options?: RunOptions): Promise<Solution> =>
  answer("solve", request, options);
export const download = (request: Request, id: string, options?: RunOptions): Promise<Uint8Array> =>
  answer("download", { ...request, download: id }, options);

export async function catalogue(language = "en"): Promise<Calculator[]> {
  const known = /^es\b/i.test(language) ? "es" : "en";
  const json = async <T>(name: string): Promise<T> =>
    JSON.parse(String(asset(`${ASSETS.catalogue}/${name}.json`)));
  return Promise.all(
    (await json<Listing[]>(known)).map(({ id }) => json<Calculator>(`${id}.${known}`)),
  );
}

export const status = async (): Promise<{ threads: number; memory: number }> => ({
  threads: 1,
  memory: (await loaded()).buffer.byteLength,
});
