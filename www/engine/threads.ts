// Starts rayon's threads. The bundler puts this in the place of wasm-bindgen-rayon's own helper,
// which finds its script by a path that does not survive bundling or another origin.

import { parts } from "./parts.ts";
import type { FromWorker, ToWorker } from "./protocol.ts";

interface PoolBuilder {
  numThreads(): number;
  receiver(): number;
  build(): void;
}

/** Firefox collects a worker that nothing refers to, even while it runs. */
const threads: Worker[] = [];

export async function startWorkers(
  module: WebAssembly.Module,
  memory: WebAssembly.Memory,
  builder: PoolBuilder,
): Promise<void> {
  const join: ToWorker = {
    kind: "join",
    module,
    parts: parts.urls,
    memory,
    receiver: builder.receiver(),
  };
  const start = (): Promise<void> =>
    new Promise((resolve, reject) => {
      const thread = new Worker(self.location.href);
      threads.push(thread);
      thread.onerror = () => reject(new Error("a thread did not start"));
      thread.onmessage = ({ data }: MessageEvent<FromWorker>) =>
        data.kind === "crash" ? reject(new Error(data.message)) : resolve();
      thread.postMessage(join);
    });
  await Promise.all(Array.from({ length: builder.numThreads() }, start));
  builder.build();
}
