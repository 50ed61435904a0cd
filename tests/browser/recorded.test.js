// Links, results, embeds, exercises and storage from earlier releases must open whole.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { chooseFromShareMenu, eventually, newPage, open, site, solved } from "./harness.js";

async function assertWhole(page) {
  await page.locator("[data-panel=values]").click();
  await eventually(async () =>
    assert.match(await page.locator("tr[data-value=depth]").innerText(), /250\smm/),
  );
  assert.equal(await page.locator(".notices, .error").count(), 0);
}

for (const name of readdirSync("tests/recorded")) {
  const { links, results, attributes, exercise, storage } = JSON.parse(
    readFileSync(`tests/recorded/${name}`, "utf8"),
  );

  test(`${name}: links and saved results`, async (t) => {
    for (const link of links) await assertWhole(await open(t, link.slice(2)));
    for (const result of results) {
      const page = await open(t, "mismatch");
      const [chooser] = await Promise.all([
        page.waitForEvent("filechooser"),
        chooseFromShareMenu(page, "Open a saved"),
      ]);
      await chooser.setFiles({
        name: "a.json",
        mimeType: "application/json",
        buffer: Buffer.from(JSON.stringify(result)),
      });
      await page.locator("[data-input=focal_length]").waitFor();
      await assertWhole(page);
    }
  });

  test(`${name}: embeds`, async (t) => {
    for (const text of attributes) {
      const page = await newPage(t);
      await page.goto(`${site.url}notes.html`);
      await page.evaluate((written) => {
        document.body.innerHTML = `<boresight-calculator ${written}></boresight-calculator>`;
      }, text);
      await solved(page);
      assert.equal(
        await page
          .locator("boresight-calculator")
          .evaluate((element) => element.result.values.depth.value),
        0.25,
      );
      assert.equal(await page.locator(".notices, .error").count(), 0);
    }
  });

  test(`${name}: an exercise and the browser's storage`, async (t) => {
    const page = await newPage(t);
    await page.addInitScript((areas) => {
      for (const [area, items] of Object.entries(areas)) {
        for (const [key, item] of Object.entries(items))
          window[area].setItem(key, JSON.stringify(item));
      }
    }, storage);
    await page.goto(site.url + exercise.link);
    await page.locator(".question input").fill(exercise.answer);
    await page.keyboard.press("Enter");
    await page.locator(".verdict.right").waitFor();
    await page.goto(`${site.url}#/offset`);
    await page.getByRole("tab", { name: "Comparar" }).click();
    assert.match(await page.locator("[data-compared=depth]").innerText(), /250\smm/);
    assert.equal(await page.locator("html").getAttribute("data-theme"), "dark");
  });
}
