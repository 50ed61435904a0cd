// The browser's own Print, which gives the page no time to fetch anything.

import assert from "node:assert/strict";
import { test } from "node:test";
import { eventually, newPage, open, pixels, site, solved } from "./harness.js";

/** Prints, and gives each formula of the sheet as it stood then. */
async function printedFormulas(page) {
  await page.evaluate(() => {
    const keep = () => {
      const formulas = [...document.querySelectorAll(".sheet .formula")];
      window.printed = formulas.map((formula) => ({
        text: formula.textContent,
        typeset: Boolean(formula.querySelector("math")),
      }));
    };
    addEventListener("beforeprint", keep, { once: true });
  });
  await page.pdf();
  return page.evaluate(() => window.printed);
}

test("once the site is kept offline, formulas print typeset without Working opened", async (t) => {
  const page = await open(t, "spectrum", { serviceWorkers: "allow" });
  await eventually(async () => {
    const formulas = await printedFormulas(page);
    assert.ok(formulas.length > 0 && formulas.every(({ typeset }) => typeset));
  });
});

test("before then they print on one line, bracketed as needed, and never as LaTeX", async (t) => {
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
  assert.doesNotMatch(
    spectrum + coax + (await printed("prime-focus", /dish/i)),
    /[\\{}^_]|frac|cdot|left|mathrm/,
  );
});

/** Switches to the print layout as the browser does. */
async function startPrinting(page) {
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
}

test("a sweep, a solution and a comparison are printed with the result", async (t) => {
  const page = await open(t, "patch");
  await page.getByRole("button", { name: "Pin" }).click();
  for (const [name, outcome] of [
    ["Solve", ".solution"],
    ["Sweep", "boresight-sweep canvas"],
  ]) {
    await page.getByRole("tab", { name }).click();
    await page
      .getByRole("tabpanel", { name })
      .locator("select:has(option[value=vswr])")
      .selectOption("vswr");
    if (name === "Solve") await page.getByLabel(/^Is/).selectOption("min");
    await page.getByRole("button", { name, exact: true }).click();
    await page.locator(outcome).waitFor();
  }
  const solution = await page.locator(".solution span").textContent();
  await startPrinting(page);
  assert.ok((await pixels(page.locator(".sheet h2:text-is('Sweep') ~ div canvas"))).coloured > 300);
  assert.ok((await page.locator(".sheet").textContent()).includes(solution));
  assert.ok(await page.locator(".sheet .comparison").isVisible());
});

test("an exercise prints with all its givens and no buttons, embedded or not", async (t) => {
  const exercise = encodeURIComponent(JSON.stringify({ vary: [], ask: ["gain"] }));
  for (const file of ["index.html", "embed.html"]) {
    const page = await newPage(t);
    await page.goto(`${site.url}${file}#/prime-focus?_exercise=${exercise}&_seed=1`);
    await page.locator(".question").waitFor();
    const folded = page.locator(".givens details tr").first();
    await startPrinting(page);
    assert.ok(await folded.isVisible());
    assert.equal(await page.locator("button:visible").count(), 0);
    await page.evaluate(() => dispatchEvent(new Event("afterprint")));
    assert.ok(!(await folded.isVisible()));
  }
});
