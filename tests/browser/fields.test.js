// Emptying a field.

import assert from "node:assert/strict";
import { test } from "node:test";
import { eventually, expectHeadline, field, open, type } from "./harness.js";

const box = (page, key) => field(page, key).locator("input[type=text], textarea");

for (const [link, key, what] of [
  ["prime-focus?diameter=2m", "diameter", "a number with a default"],
  ["spectrum?wavelength=2m", "wavelength", "the alternative to one"],
  ["match?load=30-10j", "load", "a complex number"],
  ["rectangular-waveguide?mode=TE20", "mode", "a text"],
]) {
  test(`${what} stays empty once cleared, and asks to be filled`, async (t) => {
    const page = await open(t, link);
    const before = await page.locator(".headlines").innerText();
    await box(page, key).fill("");
    await box(page, key).blur();
    assert.doesNotMatch(await field(page, key).locator(".error").innerText(), /“”/);
    assert.equal(await box(page, key).inputValue(), "");
    assert.equal(await page.locator(".stale .headlines").innerText(), before);
  });
}

test("a cleared field keeps its unit for the next number", async (t) => {
  const page = await open(t, "spectrum?frequency=100MHz");
  await type(page, "frequency", "");
  await field(page, "frequency").locator(".error").waitFor();
  await type(page, "frequency", "150");
  await expectHeadline(page, "wavelength", 299.792458 / 150, 1e-3);
});

test("clearing an optional input takes it out", async (t) => {
  const page = await open(t, "coax?conductivity=5.8e7");
  await type(page, "conductivity", "");
  await expectHeadline(page, "attenuation", 0, 0);
  await eventually(() => assert.doesNotMatch(page.url(), /conductivity/));
});
