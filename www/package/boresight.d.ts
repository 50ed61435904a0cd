import type {
  Calculator,
  Request,
  Result,
  RunOptions,
  Solution,
  SolveRequest,
  Sweep,
  SweepRequest,
} from "../types.ts";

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
export function run(request: Request, options?: RunOptions): Promise<Result>;
export function sweep(request: SweepRequest, options?: RunOptions): Promise<Sweep>;
export function solve(request: SolveRequest, options?: RunOptions): Promise<Solution>;
/** The bytes of one of the files that the request's result lists under `downloads`. */
export function download(request: Request, id: string, options?: RunOptions): Promise<Uint8Array>;
export function catalogue(language?: string): Promise<Calculator[]>;
export function status(): Promise<{ threads: number; memory: number }>;
