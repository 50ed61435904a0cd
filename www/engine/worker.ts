// The worker that computes. It is bundled once for each build of the core; with threads it also
// runs in each of them.

import init, * as core from "core:worker";
import type { Refusal } from "../types.ts";
import { parts } from "./parts.ts";
import { CRASHED, type FromWorker, STOP, type ToWorker } from "./protocol.ts";

const PROGRESS_INTERVAL_MS = 40;
const DRAFT_INTERVAL_MS = 80;

const tell = (message: FromWorker): void => self.postMessage(message);
let memory: WebAssembly.Memory;
let lastTold = 0;
let nextDraft = 0;

Object.assign(self, {
  boresightProgress(fraction: number): void {
    if (performance.now() - lastTold < PROGRESS_INTERVAL_MS) return;
    lastTold = performance.now();
    tell({ kind: "progress", fraction });
  },
  boresightDraft(make: () => unknown): void {
    if (performance.now() < nextDraft) return;
    tell({ kind: "draft", draft: make() });
    nextDraft = performance.now() + DRAFT_INTERVAL_MS;
  },
});

const signals = (): Uint32Array => new Uint32Array(memory.buffer, core.signals_address(), 3);

function perform(task: string, request: string): FromWorker {
  try {
    return {
      kind: "answer",
      answer: core.perform(task, request),
      memory: memory.buffer.byteLength,
    };
  } catch (thrown) {
    if (thrown instanceof Error) throw thrown;
    return {
      ...(thrown as Refusal),
      kind: "refusal",
      memory: memory.buffer.byteLength,
    };
  }
}

async function obey(message: ToWorker): Promise<void> {
  if (message.kind === "perform") {
    nextDraft = message.drafts ? 0 : Number.POSITIVE_INFINITY;
    const answer = perform(message.task, message.request);
    if (!core.missed_world()) return tell(answer);
    const world = await fetch(message.world);
    if (!world.ok) throw new Error(`the map: HTTP ${world.status}`);
    core.supply_world(await world.text());
    return tell(perform(message.task, message.request));
  }
  parts.urls = message.parts;
  const shared = message.kind === "join" ? message.memory : undefined;
  const exports = await init({ module_or_path: message.module, memory: shared });
  memory = exports.memory;
  if (message.kind === "start") {
    // This thread is one of them.
    if (message.threads > 0) await exports.initThreadPool(Math.max(message.threads - 1, 1));
    return tell({
      kind: "ready",
      signals: message.threads ? signals() : undefined,
      memory: memory.buffer.byteLength,
    });
  }
  const flags = signals();
  tell({ kind: "ready", memory: 0 });
  try {
    exports.wbg_rayon_start_worker(message.receiver);
  } finally {
    Atomics.store(flags, STOP, CRASHED);
  }
}

self.onmessage = ({ data }: MessageEvent<ToWorker>): void => {
  obey(data).catch((error: unknown) => tell({ kind: "crash", message: String(error) }));
};
