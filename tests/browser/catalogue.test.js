// Every calculator and every tour in the page, and what a long visit does to memory.

import assert from "node:assert/strict";
import { test } from "node:test";
import { eventually, newPage, open, PHONE, pixels, site, solved } from "./harness.js";

for (const [name, options] of [
  ["English on a desktop", {}],
  ["Spanish on a phone", { ...PHONE, locale: "es-MX" }],
]) {
  test(`every calculator opens solved, draws and typesets in ${name}`, async (t) => {
    const page = await newPage(t, options);
    await page.goto(site.url);
    await page.locator("a.listing").first().waitFor();
    const listed = await page
      .locator("a.listing")
      .evaluateAll((all) =>
        all.map((link) => [link.href, link.querySelector("strong").textContent]),
      );
    const faults = [];
    for (const [url, title] of listed) {
      await page.goto(url);
      await page.getByRole("heading", { name: title, exact: true, level: 1 }).waitFor();
      await solved(page);
      await eventually(async () =>
        assert.ok((await pixels(page.locator("canvas").first())).coloured > 20, url),
      );
      await page.locator("[data-panel=working]").click();
      await page.locator("math").first().waitFor();
      const found = await page.evaluate(() => [
        ...[...document.querySelectorAll(".temml-error, merror, .notices, .error")].map(
          (fault) => fault.textContent,
        ),
        ...(document.body.textContent.match(/⟦.*⟧|undefined|NaN/g) ?? []),
        ...(document.documentElement.scrollWidth > screen.width ? ["too wide"] : []),
      ]);
      faults.push(...found.map((fault) => `${url}: ${fault}`));
    }
    assert.deepEqual(faults, []);
  });
}

test("each tour runs to its end with nothing left out", async (t) => {
  const page = await newPage(t);
  await page.goto(site.url);
  for (const tour of [0, 1, 2]) {
    await page.locator(".tour-card").nth(tour).click();
    for (let step = 1; !page.url().endsWith("#/"); step++) {
      await page.locator(".tour", { hasText: `, ${step} of` }).waitFor();
      await solved(page);
      assert.deepEqual(await page.locator(".notices, .error").allInnerTexts(), [], page.url());
      await page.locator(".tour [rel=next]").click();
    }
  }
});

test("an antenna goes into a link with its gain", async (t) => {
  const page = await open(t, "prime-focus?feed_q=1.2");
  await page.getByRole("link", { name: "This antenna in a link" }).click();
  await eventually(async () =>
    assert.equal(await page.locator("[data-input=receive_gain] [type=text]").inputValue(), "42.74"),
  );
});

test("a thousand recalculations leave memory flat", async (t) => {
  const page = await open(t, "knife-edge");
  const session = await page.context().newCDPSession(page);
  const after = async (count) => {
    const core = await page.evaluate(async (times) => {
      const slider = document.querySelector("[data-input=height] [type=range]");
      for (let i = 0; i < times; i++) {
        const before = document.querySelector("[data-value=fresnel_parameter]").textContent;
        slider.value = 7 + ((Number(slider.value) + 37) % 380);
        slider.dispatchEvent(new Event("input"));
        while (document.querySelector("[data-value=fresnel_parameter]").textContent === before)
          await new Promise(requestAnimationFrame);
      }
      return (await (await import(new URL("boresight.js", location.href))).status()).memory;
    }, count);
    await session.send("HeapProfiler.collectGarbage");
    const { usedSize, backingStorageSize = 0 } = await session.send("Runtime.getHeapUsage");
    return core + usedSize + backingStorageSize;
  };
  const warm = await after(100);
  const later = await after(1000);
  t.diagnostic(`${warm} bytes, then ${later}`);
  assert.ok(later - warm < 1.5e6);
});
