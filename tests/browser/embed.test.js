// The element and the iframe, in course notes on a second origin.

import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import {
  assertNear,
  chooseFromShareMenu,
  eventually,
  expectHeadline,
  field,
  newPage,
  open,
  pixels,
  solved,
  type,
} from "./harness.js";
import { serve } from "./launch.js";

const folder = mkdtempSync(join(tmpdir(), "boresight-"));
after(() => rmSync(folder, { recursive: true }));
const notes = await serve({ folder, headers: {}, host: "127.0.0.1" });
const withCors = await serve({ base: "/tools/", headers: { "Access-Control-Allow-Origin": "*" } });
const SCRIPT = `<script type="module" src="${withCors.url}boresight.js"></script>`;

async function notesWith(t, body, options) {
  writeFileSync(
    join(folder, "index.html"),
    `<!doctype html><html lang="en"><meta charset="utf-8"><title>Notes</title>${body}`,
  );
  const page = await newPage(t, options);
  await page.addInitScript(() => {
    window.heard = [];
    for (const type of ["boresight-result", "boresight-error"])
      addEventListener(type, ({ detail }) => heard.push(detail));
  });
  await page.goto(notes.url);
  return page;
}

test("the element shows what was chosen, whatever the host's CSS, and fires events", async (t) => {
  const page = await notesWith(
    t,
    `<style>* { color: red !important; font-size: 40px !important; text-transform: uppercase }
    input, canvas { display: none }</style>
    ${SCRIPT}<boresight-calculator calculator="prime-focus"
      inputs='{"diameter": 1.2, "feed_q": 1.2}'
      show="diameter" lock="frequency" values="gain depth" figures="beam-cuts" lang="es"
      theme="dark"></boresight-calculator>`,
  );
  await expectHeadline(page, "gain", 42.738, 0.01);
  const keys = (name) =>
    page
      .locator(`[${name}]`)
      .evaluateAll((all, attribute) => all.map((one) => one.getAttribute(attribute)), name);
  assert.deepEqual(
    [await keys("data-input"), await keys("data-value"), await keys("data-figure")],
    [["frequency", "diameter"], ["gain", "depth"], ["beam-cuts"]],
  );
  assert.equal(await field(page, "frequency").locator("input").isEditable(), false);
  const style = await page
    .locator("label")
    .last()
    .evaluate((element) => {
      const { color, fontSize, textTransform } = getComputedStyle(element);
      return [element.textContent, color, fontSize, textTransform];
    });
  assert.deepEqual(style, ["Diámetro", "rgb(230, 235, 242)", "14px", "none"]);
  await eventually(async () => assert.ok((await pixels(page.locator("canvas"))).coloured > 300));

  await type(page, "diameter", "2,4");
  await eventually(async () =>
    assertNear(await page.evaluate(() => heard.at(-1).values.depth.value), 0.375, 1e-9),
  );
  await type(page, "diameter", "-1");
  await eventually(async () =>
    assert.equal(await page.evaluate(() => heard.at(-1).input), "diameter"),
  );
  await page
    .locator("boresight-calculator")
    .evaluate((element) => element.setAttribute("inputs", '{"diameter": 3.2}'));
  await expectHeadline(page, "depth", 500, 0.01);
});

test("bad attributes are named, as text", async (t) => {
  const page = await notesWith(
    t,
    `${SCRIPT}<boresight-calculator calculator="offset" inputs="{<img src=x>"
      values="gain,gian"></boresight-calculator>
    <boresight-calculator calculator="<b>nope</b>"></boresight-calculator>`,
    { viewport: { width: 1000, height: 1600 } },
  );
  await solved(page);
  assert.match(await page.locator(".notices").innerText(), /<img src=x>.*gian/s);
  assert.match(await page.locator(".error").innerText(), /<b>nope<\/b>/);
  assert.equal(await page.locator("img, b").count(), 0);
});

test("ten elements start once in view, share one worker, and stay under 150 MB", async (t) => {
  const element = (i) =>
    `<boresight-calculator calculator="${i % 2 ? "offset" : "prime-focus"}">
    </boresight-calculator>`;
  const page = await notesWith(
    t,
    SCRIPT + Array.from({ length: 10 }, (_, i) => element(i)).join(""),
  );
  await solved(page);
  assert.ok((await page.locator(".bench").count()) < 5);
  for (const element of await page.locator("boresight-calculator").all()) {
    await element.scrollIntoViewIfNeeded();
    await solved(element);
  }
  assert.equal(page.workers().length, 1);
  const session = await page.context().newCDPSession(page);
  await session.send("HeapProfiler.collectGarbage");
  const heap = await session.send("Runtime.getHeapUsage");
  const { memory } = await page.evaluate(
    async (url) => (await import(url)).status(),
    `${withCors.url}boresight.js`,
  );
  const canvases = await page
    .locator("canvas")
    .evaluateAll((all) => all.reduce((sum, canvas) => sum + 4 * canvas.width * canvas.height, 0));
  // The core that draws holds no more than the one that computes.
  const bytes =
    heap.totalSize +
    (heap.embedderHeapUsedSize ?? 0) +
    (heap.backingStorageSize ?? 0) +
    2 * memory +
    canvases;
  t.diagnostic(`${Math.round(bytes / 1e6)} MB`);
  assert.ok(bytes < 150e6);
});

test("an iframe needs no headers, reports its height, and has threads next time", async (t) => {
  // Another origin of the same site, since a private window allows no service worker in a frame
  // from another site.
  const { url } = await serve({ headers: {}, host: "127.0.0.1" });
  const page = await notesWith(
    t,
    `<iframe src="${url}embed.html#/prime-focus?feed_q=1.2" width="900" height="150"
      style="border:0"></iframe><script src="${url}resize.js"></script>`,
    { serviceWorkers: "allow" },
  );
  const frame = () => page.frames()[1];
  await expectHeadline(page.frameLocator("iframe"), "gain", 42.738, 0.01);
  await eventually(async () => {
    const inner = await frame().evaluate(() => document.body.offsetHeight);
    assertNear((await page.locator("iframe").boundingBox()).height, inner, 1);
  });
  await eventually(async () =>
    assert.ok(await frame().evaluate(() => Boolean(navigator.serviceWorker.controller))),
  );
  await page.reload();
  await expectHeadline(page.frameLocator("iframe"), "gain", 42.738, 0.01);
  assert.ok(await frame().evaluate(() => crossOriginIsolated));
});

test("both of the dialog's snippets work when pasted", async (t) => {
  const page = await open(t, "prime-focus?diameter=3.2m&f_over_d=0.4");
  await chooseFromShareMenu(page, "Embed in notes");
  const dialog = page.getByRole("dialog");
  await dialog.locator(".roles").getByLabel("Frequency").selectOption("locked");
  await dialog.locator(".checks", { hasText: "Values" }).first().locator("summary").click();
  await dialog.locator(".settings").getByLabel("Depth").check();
  await expectHeadline(dialog, "depth", 500, 0.01);
  for (const kind of ["iframe", "element"]) {
    await dialog.getByLabel("Embed as").selectOption(kind);
    const pasted = await notesWith(t, await dialog.getByLabel("HTML to paste").inputValue());
    const scope = kind === "iframe" ? pasted.frameLocator("iframe") : pasted;
    await expectHeadline(scope, "depth", 500, 0.01);
    assert.equal(await field(scope, "frequency").locator("input").isEditable(), false);
  }
});
