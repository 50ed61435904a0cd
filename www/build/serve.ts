// Serves the site on localhost. With `--watch` it builds a draft first, and again after each edit.

import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { DIST } from "./files.ts";
import { FULL_HEADERS, staticServer } from "./server.ts";

const SOURCE_FOLDERS = ["src", "www"];
const SOURCE_FILES = ["Cargo.toml", "Cargo.lock"];
const POLL_MS = 300;

const port = Number(process.env.PORT ?? 8080);
const address = `http://localhost:${port}/`;
let step: ChildProcess | undefined;

/** Changes with any edit. `fs.watch` loses a file that an editor saves by replacing it. */
function sourcesState(): string {
  const within = (folder: string): string[] =>
    readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !/^[.#]|~$|^target$/.test(name))
      .flatMap((entry) => {
        const path = join(folder, entry.name);
        return entry.isDirectory() ? within(path) : [path];
      });
  const paths = [...SOURCE_FOLDERS.flatMap(within), ...SOURCE_FILES];
  return paths.map((path) => path + statSync(path, { throwIfNoEntry: false })?.mtimeMs).join();
}

/** Whether it succeeded. It has a process group, so that its compilers can be stopped with it. */
async function run(command: string): Promise<boolean> {
  step = spawn("./build.sh", [command], { detached: true, stdio: ["ignore", 1, 2] });
  const [status, signal] = await once(step, "exit");
  step = undefined;
  if (status !== 0 && !signal) console.error("The build failed. Save a file to try again.");
  return status === 0;
}

function stop(): void {
  try {
    if (step?.pid) process.kill(-step.pid);
  } catch {
    // It has just ended by itself.
  }
}

async function build(): Promise<void> {
  const start = performance.now();
  const isFirst = !existsSync(`${DIST}/index.html`);
  if (!(await run("draft-page"))) return;
  const seconds = Math.round((performance.now() - start) / 1000);
  const news = isFirst ? `Boresight is at ${address}` : `Reload ${address}`;
  console.log(`${news} (built in ${seconds} s; threads follow)`);
  if (await run("draft-threads")) console.log("Threads are ready, from the next reload.");
}

async function watch(): Promise<never> {
  process.on("exit", stop);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => process.exit());
  for (;;) {
    const state = sourcesState();
    const building = build();
    while (sourcesState() === state) await sleep(POLL_MS);
    stop();
    await building;
  }
}

const server = staticServer({ folder: DIST, base: "/", headers: FULL_HEADERS });
server.on("error", (error) => {
  console.error(`Cannot serve on port ${port} (${error.message}). Set PORT to another.`);
  process.exit(1);
});
await once(server.listen(port, "127.0.0.1"), "listening");
if (process.argv.includes("--watch")) await watch();
console.log(`Boresight is at ${address}`);
