// Runs the benchmarks in benches/browser/, or those named, against dist/ in Chromium, and prints
// their tables.
//
// Each exports a default `async ({ threaded, single, time, browser, site })` that gives the rows of
// its table. `threaded` and `single` are pages with the API as `window.boresight`.

import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { launchChromium, serve } from "../tests/browser/launch.js";

const browser = await launchChromium();
const site = await serve();
const plainSite = await serve({ headers: {} });

async function pageOn({ url }) {
  const page = await browser.newPage({ serviceWorkers: "block" });
  await page.goto(url);
  await page.evaluate(async () => {
    window.boresight = await import(new URL("boresight.js", location.href));
  });
  return page;
}

/**
 * The median milliseconds of a request through the public API, once warm, and the memory in MB
 * after it. Unless `sameFile`, its file is renamed for each run, and so is read afresh.
 */
const time = (page, request, { runs = 7, task = "run", sameFile = false } = {}) =>
  page.evaluate(
    async ([request, runs, task, sameFile]) => {
      const times = [];
      const warm = performance.now() + 500;
      while (times.length < runs) {
        const file = request.inputs?.file;
        if (file && !sameFile) file.name = `x${file.name}`;
        const start = performance.now();
        await window.boresight[task](request);
        if (start > warm) times.push(performance.now() - start);
      }
      const { memory } = await window.boresight.status();
      return {
        ms: Number(times.sort((a, b) => a - b)[runs >> 1].toPrecision(3)),
        mb: Math.round(memory / 1e6),
      };
    },
    [request, runs, task, sameFile],
  );

const all = readdirSync("benches/browser").map((file) => file.replace(/\.js$/, ""));
console.log(`${cpus()[0].model}, ${cpus().length} cores, Chromium ${browser.version()}`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : all) {
  const threaded = await pageOn(site);
  const single = await pageOn(plainSite);
  const { default: benchmark } = await import(`./browser/${name}.js`);
  console.log(`\n${name}`);
  console.table(await benchmark({ threaded, single, time, browser, site }));
  await Promise.all([threaded.close(), single.close()]);
}
await browser.close();
