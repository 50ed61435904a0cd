// The jobs of ../reflectors.json and the bare kernels. With PYPO_PYTHON set to a Python that has
// PyPO, that is timed in the same run.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

const JOBS = JSON.parse(readFileSync("benches/reflectors.json", "utf8"));

/**
 * The median time after a second of warming up. Each run has a frequency one hertz higher, so that
 * nothing is reused.
 */
const timeAfresh = (page, { calculator, inputs }, runs) =>
  page.evaluate(
    async ([calculator, inputs, runs]) => {
      const times = [];
      const warm = performance.now() + 1000;
      for (let run = 0; times.length < runs; run++) {
        const start = performance.now();
        await window.boresight.run({
          calculator,
          inputs: { ...inputs, frequency: (inputs.frequency ?? 12e9) + run },
        });
        if (start > warm) times.push(performance.now() - start);
      }
      const { memory } = await window.boresight.status();
      return {
        ms: Number(times.sort((a, b) => a - b)[runs >> 1].toPrecision(3)),
        mb: Math.round(memory / 1e6),
      };
    },
    [calculator, inputs, runs],
  );

/** Pairs a second on one thread, from the core itself. */
async function kernelRates(browser) {
  const page = await browser.newPage();
  await page.route("**/*", (route) => {
    const name = new URL(route.request().url()).pathname;
    return route.fulfill(
      name === "/" ? { contentType: "text/html", body: "" } : { path: `target/www/single${name}` },
    );
  });
  await page.goto("http://localhost/");
  const rates = await page.evaluate(async () => {
    const core = await import("/core.js");
    // The kernels are in the main module, so no part is ever loaded.
    const instantiate = WebAssembly.instantiate;
    WebAssembly.instantiate = (module, imports) =>
      instantiate(module, { ...imports, parts: { load() {} } });
    await core.default({
      module_or_path: await WebAssembly.compileStreaming(fetch("/core_bg.wasm")),
    });
    const rate = (near) => {
      const start = performance.now();
      core.run_kernel(near, 4096, 8192);
      return (4096 * 8192 * 1e3) / (performance.now() - start);
    };
    const best = (near) => Math.max(...Array.from({ length: 6 }, () => rate(near)));
    return { far: best(false), near: best(true) };
  });
  await page.close();
  return rates;
}

export default async function ({ threaded, single, browser }) {
  const rows = {};
  for (const job of JOBS) {
    const runs = job.target_ms < 1000 ? 15 : 3;
    const many = await timeAfresh(threaded, job, runs);
    const one = await timeAfresh(single, job, runs);
    rows[job.name] = {
      "target ms": job.target_ms,
      "threads ms": many.ms,
      "one thread ms": one.ms,
      MB: many.mb,
    };
  }
  const python = process.env.PYPO_PYTHON;
  const peer =
    python && JSON.parse(execFileSync(python, ["benches/pypo.py"], { encoding: "utf8" }));
  const rates = await kernelRates(browser);
  const ratio = (a, b) => Number((a / b).toFixed(1));
  const compared = {};
  for (const kernel of ["far", "near"]) {
    const theirs = peer && {
      PyPO: ratio(peer[kernel], 1e6),
      "times faster": ratio(rates[kernel], peer[kernel]),
    };
    compared[`${kernel}-field kernel, million pairs a second`] = {
      ours: ratio(rates[kernel], 1e6),
      ...theirs,
    };
  }
  if (peer) {
    const ours = rows[JOBS[0].name]["threads ms"];
    const theirs = {
      PyPO: Math.round(peer.offset_ms),
      "times faster": ratio(peer.offset_ms, ours),
    };
    compared[`${JOBS[0].name}, ms (PyPO on ${peer.grid.join(" × ")} points)`] = { ours, ...theirs };
  }
  console.table(compared);
  return rows;
}
