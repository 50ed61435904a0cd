// One worker, from its start until it is stopped. It does one job at a time.

import { assetUrl } from "../assets.ts";
import type { Result, RunOptions } from "../types.ts";
import { type Build, withBestBuild } from "./builds.ts";
import { Breakdown, Refusal } from "./errors.ts";
import { CRASHED, type FromWorker, PROGRESS, REPORTS, STOP, type ToWorker } from "./protocol.ts";
import { withLists } from "./samples.ts";

const MOST_THREADS = 8;
const START_TIMEOUT_MS = 15_000;
// Time is counted in ticks, so that a sleeping laptop or a hidden tab is not taken for a stuck
// worker.
const TICK_MS = 50;
const STUCK_TICKS = 30_000 / TICK_MS;
const TICKS_TO_OBEY_A_STOP = 500 / TICK_MS;

const scripts = new Map<Build, string>();

/** A worker's script must be of the page's origin, so for another origin a local one imports it. */
function scriptOf(build: Build): string {
  const url = assetUrl(ASSETS[build].worker);
  if (new URL(url).origin === location.origin) return url;
  const importer = new Blob([`importScripts(${JSON.stringify(url)})`], { type: "text/javascript" });
  const script = scripts.get(build) ?? URL.createObjectURL(importer);
  scripts.set(build, script);
  return script;
}

export class Solver {
  readonly threads: number;
  /** Bytes of WebAssembly memory. */
  memory = 0;
  stopped = false;
  readonly #worker: Worker;
  #signals: Uint32Array | undefined;
  #listener: ((message: FromWorker) => void) | undefined;

  static start(): Promise<Solver> {
    return withBestBuild(async (build, module) => {
      const solver = new Solver(build);
      await solver.#begin({
        kind: "start",
        module,
        parts: ASSETS[build].parts.map(assetUrl),
        threads: build === "threaded" ? solver.threads : 0,
      });
      return solver;
    });
  }

  private constructor(build: Build) {
    this.threads =
      build === "threaded" ? Math.min(navigator.hardwareConcurrency || 2, MOST_THREADS) : 1;
    this.#worker = new Worker(scriptOf(build));
    this.#worker.onmessage = ({ data }: MessageEvent<FromWorker>) => this.#hear(data);
    this.#worker.onerror = (event) =>
      this.#hear({ kind: "crash", message: event.message ?? "no worker" });
  }

  stop(): void {
    this.stopped = true;
    this.#worker.terminate();
  }

  #hear(message: FromWorker): void {
    if (message.kind === "crash") this.stop();
    if ("memory" in message) this.memory = message.memory;
    this.#listener?.(message);
  }

  #begin(message: ToWorker): Promise<void> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(
        () => this.#hear({ kind: "crash", message: "it did not start" }),
        START_TIMEOUT_MS,
      );
      this.#listener = (reply) => {
        clearTimeout(timer);
        if (reply.kind === "ready") this.#signals = reply.signals;
        if (reply.kind === "crash") reject(new Breakdown(reply.message));
        else resolve();
      };
      this.#worker.postMessage(message);
    });
  }

  /** Settles only when the worker is free again or stopped, even if the job is aborted. */
  perform(
    task: string,
    request: string,
    { signal, onProgress, onDraft }: RunOptions,
  ): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const signals = this.#signals?.fill(0);
      let reports = 0;
      let silence = 0;
      let sinceAbort = 0;
      const crash = (message: string): void => this.#hear({ kind: "crash", message });
      const watch = setInterval(() => {
        if (signals && Atomics.load(signals, REPORTS) !== reports) {
          reports = Atomics.load(signals, REPORTS);
          this.#hear({ kind: "progress", fraction: Atomics.load(signals, PROGRESS) / 1e6 });
        }
        if (signals && Atomics.load(signals, STOP) === CRASHED) crash("a thread crashed");
        else if (++silence > STUCK_TICKS) crash("it stopped answering");
        else if (signal?.aborted && ++sinceAbort > TICKS_TO_OBEY_A_STOP) crash("it did not stop");
      }, TICK_MS);
      // Without shared memory, ending the worker is the only way to reach it.
      const abort = (): unknown =>
        signals ? Atomics.compareExchange(signals, STOP, 0, 1) : crash("aborted");
      signal?.addEventListener("abort", abort);

      this.#listener = (message) => {
        silence = 0;
        if (message.kind === "progress")
          return signal?.aborted ? undefined : onProgress?.(message.fraction);
        if (message.kind === "draft")
          return signal?.aborted ? undefined : onDraft?.(withLists(message.draft) as Result);
        clearInterval(watch);
        signal?.removeEventListener("abort", abort);
        this.#listener = undefined;
        if (message.kind === "answer") resolve(withLists(message.answer));
        if (message.kind === "refusal") reject(new Refusal(message.input, message.message));
        if (message.kind === "crash") reject(new Breakdown(message.message));
      };
      this.#worker.postMessage({
        kind: "perform",
        task,
        request,
        drafts: onDraft !== undefined,
        world: assetUrl(ASSETS.world),
      } satisfies ToWorker);
    });
  }
}
