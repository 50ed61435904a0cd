// What a first visit to each calculator downloads.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { newPage, site, solved } from "./harness.js";
import { FULL_HEADERS, serve } from "./launch.js";

const BUDGET = 900_000;

/** The calculators of each part. None opens with an antenna, which would load its part too. */
const PARTS = {
  lines: `spectrum plane-wave polarization mismatch line coax microstrip rectangular-waveguide
    circular-waveguide smith match s-parameters`,
  wires: "dipole loop helix wire",
  apertures: "pattern field-regions aperture open-waveguide pyramidal-horn conical-horn",
  arrays: "linear-array planar-array patch",
  reflectors: "prime-focus offset dual-reflector dual-offset shaped-dual",
  satellite: "contoured-beam coverage",
  forms: `conic spherical-reflector parabolic-cylinder parabolic-torus horn-reflector periscope
    radome`,
  systems: `link earth-station ground-reflection knife-edge intermodulation receiver-noise sky-noise
    antenna-temperature black-body radiometer resolution antenna-range gain-measurement
    polarization-pattern slotted-line near-field`,
};

const sizes = new Map();
const sizeOf = (path) =>
  sizes.get(path) ??
  sizes.set(path, gzipSync(readFileSync(`dist${path}`), { level: 9 }).length).get(path);

/** The names of the parts among the files, but for those that several share. */
function partsAmong(paths) {
  const names = paths.flatMap((path) => /-part-\d+-(.+)-\w+\.wasm$/.exec(path)?.[1] ?? []);
  return [...new Set(names)].filter((name) => name !== "shared").sort();
}

async function firstVisit(t, id, headers) {
  const host = await serve({ headers });
  const paths = new Set();
  host.listener.on("request", ({ url }) => paths.add(url));
  const page = await newPage(t);
  await page.goto(`${host.url}index.html#/${id}`);
  await solved(page);
  await page.locator(".stage canvas[width]").first().waitFor();
  // Playwright's "networkidle" never comes if a worker falls asleep before its script is reported
  // as loaded.
  for (let seen = 0; seen < paths.size; await page.waitForTimeout(500)) seen = paths.size;
  await page.close();
  host.close();
  const bytes = [...paths].reduce((sum, path) => sum + sizeOf(path), 0);
  return { id, bytes, parts: partsAmong([...paths]).join(" ") };
}

async function listedIds(t) {
  const home = await newPage(t);
  await home.goto(site.url);
  await home.locator("a.listing").first().waitFor();
  return home.locator("a.listing").evaluateAll((links) => links.map(({ hash }) => hash.slice(2)));
}

test("a first visit to each calculator", async (t) => {
  const visits = [];
  for (const id of await listedIds(t)) visits.push(await firstVisit(t, id, FULL_HEADERS));
  const onOneThread = await firstVisit(t, "prime-focus", {});

  await t.test("is within the download budget", (t) => {
    const all = [{ ...onOneThread, id: "prime-focus on one thread" }, ...visits];
    const shown = all.map(({ id, bytes }) => `${id} ${Math.round(bytes / 1000)}`);
    t.diagnostic(`kB gzipped: ${shown.join(", ")}`);
    assert.deepEqual(
      all.filter(({ bytes }) => bytes >= BUDGET),
      [],
    );
  });

  await t.test("loads its parts and no others", () => {
    const expected = Object.entries(PARTS).flatMap(([parts, ids]) =>
      ids.split(/\s+/).map((id) => [id, parts]),
    );
    const loaded = visits.map(({ id, parts }) => [id, parts]);
    assert.deepEqual(Object.fromEntries(loaded), Object.fromEntries(expected));
    assert.equal(onOneThread.parts, "reflectors");
  });

  await t.test("leaves no part of the site unused", () => {
    const used = new Set(visits.flatMap(({ parts }) => parts.split(" ")));
    assert.deepEqual(partsAmong(readdirSync("dist/assets")), [...used].sort());
  });
});
