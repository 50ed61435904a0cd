// The browser's own Print, which gives the page no time to fetch anything.

import assert from "node:assert/strict";
import { test } from "node:test";
import { eventually, newPage, open, site, solved } from "./harness.js";

/** Prints, and gives each formula of the sheet as it stood then. */
async function printedFormulas(page) {
  await page.evaluate(() => {
    const keep = () => {
      const formulas = [...document.querySelectorAll(".sheet .formula")];
      window.printed = formulas.map((own) => ({ text: own.textContent, typeset: Boolean(own.querySelector("math")) }));
    };
    addEventListener("beforeprint", keep, { once: true });
  });
  await page.pdf();
  return page.evaluate(() => window.printed);
}

test("once the site is kept offline, formulas print typeset without Working having been opened", async (t) => {
  const page = await open(t, "spectrum", { serviceWorkers: "allow" });
  await eventually(async () => {
    const formulas = await printedFormulas(page);
    assert.ok(formulas.length > 0 && formulas.every(({ typeset }) => typeset));
  });
});

test("before then they print on one line, bracketed where they must be, and never as LaTeX", async (t) => {
  const page = await newPage(t);
  const printed = async (link, title) => {
    await page.goto(`${site.url}#/${link}`);
    await page.getByRole("heading", { name: title, level: 1 }).waitFor();
    await solved(page);
    return (await printedFormulas(page)).map(({ text }) => text.replace(/\s/g, "")).join("\n");
  };
  const spectrum = await printed("spectrum?frequency=1GHz", /Spectrum/);
  assert.ok(spectrum.includes("λ=c/f=(2.998×108m/s)/(1GHz)=299.8mm"), spectrum);
  const coax = await printed("coax?conductivity=5.8e7", /Coax/);
  assert.ok(coax.includes("Z0=√((R+jωL)/(G+jωC))") && coax.includes("ln(D/d)"), coax);
  assert.doesNotMatch(spectrum + coax + (await printed("prime-focus", /dish/i)), /[\\{}^_]|frac|cdot|left|mathrm/);
});
