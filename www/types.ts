// The JSON that the core takes and gives. docs/api.md describes each field.
// The core reads a request field by field, so as to name the one at fault, and has no type for it.

import type { Result } from "./core-types.ts";

export type * from "./core-types.ts";

export interface Request {
  calculator: string;
  inputs?: Record<string, unknown>;
  language?: string;
  figures?: boolean;
}

export interface RunOptions {
  signal?: AbortSignal;
  /** Called now and then with a fraction from 0 to 1. */
  onProgress?: (fraction: number) => void;
  /**
   * Called with provisional results, by the calculators that have any: a quick estimate, or a
   * design as it improves.
   */
  onDraft?: (draft: Result) => void;
}

export interface Span {
  input: string;
  from: number | string;
  to: number | string;
}

export interface StudyRequest extends Request, Span {
  /**
   * Keeps lengths in λ, designed sizes and nested antennas as they are at the request's own
   * frequency.
   */
  hold?: "dimensions";
}

export interface SweepRequest extends StudyRequest {
  points?: number | string;
  log?: boolean;
}

export interface SolveRequest extends StudyRequest {
  value: string;
  /** An amount, "max" or "min". */
  goal: number | string;
}

export interface Exercise {
  version: number;
  title?: string;
  text?: string;
  vary: Span[];
  ask: string[];
  tolerance?: number | string;
  tolerance_db?: number | string;
}
