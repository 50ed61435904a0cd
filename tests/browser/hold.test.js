// Varying the frequency holds an antenna's dimensions, unless it is asked to rescale them.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, downloaded, eventually, expectHeadline, field, open } from "./harness.js";

// A uniform circular aperture has the directivity (πD/λ)².
const APERTURE = "aperture?frequency=10GHz&diameter=20lambda";
const directivity = (wavelengths) => 20 * Math.log10(Math.PI * wavelengths);

async function tab(page, name) {
  await page.getByRole("tab", { name }).click();
  return page.getByRole("tabpanel", { name });
}

/** Sweeps, waits for the figure that says `caption`, and gives its values. */
async function swept(page, panel, caption) {
  await panel.getByRole("button", { name: "Sweep" }).click();
  await panel.locator(".figure-note", { hasText: caption }).waitFor();
  await panel.locator(".menu summary").click();
  const { bytes } = await downloaded(page, () =>
    panel.getByRole("button", { name: "CSV" }).click(),
  );
  const rows = bytes.toString().trim().split(/\r?\n/).slice(1);
  return rows.map((row) => Number(row.split(",").at(-1)));
}

test("a sweep of the frequency holds the antenna or rescales it, and says which", async (t) => {
  const page = await open(t, APERTURE);
  const panel = await tab(page, "Sweep");
  await panel.getByLabel("Plot").selectOption("directivity");
  await panel.getByLabel("From", { exact: true }).fill("10");
  await panel.getByLabel("To", { exact: true }).fill("20");
  await panel.getByLabel("Points").fill("2");
  assertNear((await swept(page, panel, /held as they are at 10\sGHz/))[1], directivity(40), 0.01);
  await panel.getByLabel("Rescale with the frequency").check();
  assertNear((await swept(page, panel, /follow the frequency/))[1], directivity(20), 0.01);
  await panel.getByRole("combobox", { name: "Against" }).selectOption("diameter");
  await eventually(async () =>
    assert.equal(await panel.getByLabel("Rescale with the frequency").count(), 0),
  );
});

test("using a frequency that was solved for keeps the antenna that it was found for", async (t) => {
  const page = await open(t, APERTURE);
  const panel = await tab(page, "Solve");
  await panel.getByLabel("So that").selectOption("directivity");
  await panel.getByLabel("Target").fill(directivity(30).toFixed(4));
  await panel.getByRole("button", { name: "Solve" }).click();
  assert.match(await panel.locator(".solution").innerText(), /15\sGHz.*held/s);
  await panel.getByRole("button", { name: "Use this value" }).click();
  await expectHeadline(page, "directivity", directivity(30), 0.01);
  assertNear(
    Number(await field(page, "diameter").locator("input[type=text]").inputValue()),
    599.58,
    0.01,
  );
});

test("there is no choice where nothing has a size", async (t) => {
  const panel = await tab(await open(t, "spectrum"), "Sweep");
  await panel.getByLabel("Against").selectOption("wavelength");
  assert.equal(await panel.getByLabel("Rescale with the frequency").count(), 0);
});

test("a held patch's sweep opens on its match, not on a size that stays put", async (t) => {
  const panel = await tab(await open(t, "patch"), "Sweep");
  assert.equal(await panel.getByLabel("Plot").inputValue(), "vswr");
  const ratios = await swept(panel.page(), panel, /held/);
  assert.ok(Math.min(...ratios) < 1.5 && Math.max(...ratios) > 10);
});
