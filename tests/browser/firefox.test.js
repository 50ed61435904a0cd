import assert from "node:assert/strict";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { FULL_HEADERS, findProgram, serve } from "./launch.js";

test("Firefox solves, draws and typesets on both builds", async (t) => {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findProgram("FIREFOX", ["firefox-esr", "firefox"]),
    timeout: 120_000,
  });
  t.after(() => browser.close());
  for (const headers of [FULL_HEADERS, {}]) {
    const host = await serve({ headers });
    t.after(host.close);
    const page = await browser.newPage();
    await page.goto(`${host.url}#/prime-focus?diameter=1.2m&feed_q=1.2&_lang=en`);
    const gain = await page.waitForSelector("[data-value=gain] dd");
    assert.match(await gain.evaluate((element) => element.textContent), /42\.74/);
    await page.waitForFunction(() => {
      const canvas = document.querySelector("canvas");
      return canvas
        .getContext("2d")
        .getImageData(0, 0, canvas.width, canvas.height)
        .data.some(Boolean);
    });
    // The typesetter then comes through the service worker, which took over while threads were
    // running.
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await page.click("[data-panel=working]");
    await page.waitForSelector("math mfrac");
    const [threads, cores] = await page.evaluate(async () => [
      (await (await import(new URL("boresight.js", location.href).href)).status()).threads,
      Math.min(navigator.hardwareConcurrency, 8),
    ]);
    assert.equal(threads, headers === FULL_HEADERS ? cores : 1);
  }
});
