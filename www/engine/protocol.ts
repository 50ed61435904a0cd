// The messages between the page and its workers.

import type { Refusal } from "../types.ts";

export type Task = "run" | "download" | "sweep" | "solve" | "pose" | "moodle";

/** Places in the core's shared signals; see src/wasm/mod.rs. */
export const STOP = 0;
export const PROGRESS = 1;
export const REPORTS = 2;
/**
 * Written at STOP by a thread that has died, since the worker that waits for it can say nothing.
 */
export const CRASHED = 2;

export type ToWorker =
  | { kind: "start"; module: WebAssembly.Module; parts: string[]; threads: number }
  | {
      kind: "join";
      module: WebAssembly.Module;
      parts: string[];
      memory: WebAssembly.Memory;
      receiver: number;
    }
  | { kind: "perform"; task: string; request: string; drafts: boolean; world: string };

export type FromWorker =
  | { kind: "ready"; signals?: Uint32Array; memory: number }
  | { kind: "progress"; fraction: number }
  | { kind: "draft"; draft: unknown }
  | { kind: "answer"; answer: unknown; memory: number }
  | ({ kind: "refusal"; memory: number } & Refusal)
  | { kind: "crash"; message: string };
