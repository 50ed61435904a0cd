// The public JavaScript API, which the site serves as boresight.js. See docs/api.md.

import { loadCalculator, loadListings } from "./assets.ts";
import "./embed/element.ts";
import { engine } from "./engine/engine.ts";
import { languageOf } from "./texts/index.ts";
import type {
  Calculator,
  Request,
  Result,
  RunOptions,
  Solution,
  SolveRequest,
  Sweep,
  SweepRequest,
} from "./types.ts";

export type {
  Calculator,
  Request,
  Result,
  RunOptions,
  Solution,
  SolveRequest,
  Sweep,
  SweepRequest,
};

/** A refusal rejects with an `Error` whose `input` names the input at fault. */
export const run = (request: Request, options?: RunOptions): Promise<Result> =>
  engine.perform("run", request, options);

/** The bytes of one of the files that the request's result lists under `downloads`. */
export const download = (request: Request, id: string, options?: RunOptions): Promise<Uint8Array> =>
  engine.perform("download", { ...request, download: id }, options);

export const sweep = (request: SweepRequest, options?: RunOptions): Promise<Sweep> =>
  engine.perform("sweep", request, options);

export const solve = (request: SolveRequest, options?: RunOptions): Promise<Solution> =>
  engine.perform("solve", request, options);

/** Every calculator with its inputs and presets. */
export async function catalogue(language = "en"): Promise<Calculator[]> {
  const known = languageOf(language) ?? "en";
  const calculators = await Promise.all(
    (await loadListings(known)).map(({ id }) => loadCalculator(id, known)),
  );
  return structuredClone(calculators.filter((calculator) => calculator !== undefined));
}

/** How many threads compute, and the bytes of WebAssembly memory that they hold. */
export const status = (): Promise<{ threads: number; memory: number }> => engine.status();
