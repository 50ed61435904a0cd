import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { newPage, site, solved } from "./harness.js";
import { FULL_HEADERS, serve } from "./launch.js";

const BUDGET = 900_000;
const sizes = new Map();
const sizeOf = (path) =>
  sizes.get(path) ??
  sizes.set(path, gzipSync(readFileSync(`dist${path}`), { level: 9 }).length).get(path);

async function firstVisit(t, id, headers) {
  const host = await serve({ headers });
  const paths = new Set();
  host.listener.on("request", ({ url }) => paths.add(url));
  const page = await newPage(t);
  await page.goto(`${host.url}index.html#/${id}`);
  await solved(page);
  await page.locator(".stage canvas[width]").first().waitFor();
  // Playwright's "networkidle" never comes if a worker falls asleep before its script is reported as loaded.
  for (let seen = 0; seen < paths.size; await page.waitForTimeout(500)) seen = paths.size;
  await page.close();
  host.close();
  return [...paths].reduce((sum, path) => sum + sizeOf(path), 0);
}

test("a first visit to each calculator is within the download budget", async (t) => {
  const home = await newPage(t);
  await home.goto(site.url);
  await home.locator("a.listing").first().waitFor();
  const visits = [["prime-focus on one thread", await firstVisit(t, "prime-focus", {})]];
  for (const id of await home
    .locator("a.listing")
    .evaluateAll((all) => all.map((own) => own.hash.slice(2)))) {
    visits.push([id, await firstVisit(t, id, FULL_HEADERS)]);
  }
  t.diagnostic(
    `kB gzipped: ${visits.map(([id, bytes]) => `${id} ${Math.round(bytes / 1000)}`).join(", ")}`,
  );
  assert.deepEqual(
    visits.filter(([, bytes]) => bytes >= BUDGET),
    [],
  );
});
