// The service worker, on a host that sets no headers and keeps the site under a sub-path.

import assert from "node:assert/strict";
import {
  appendFileSync,
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { buildSync } from "esbuild";
import { eventually, expectHeadline, field, newPage, solved, type } from "./harness.js";
import { serve } from "./launch.js";

const threads = (page) =>
  page.evaluate(
    async () => (await (await import(new URL("boresight.js", location.href))).status()).threads,
  );
const cores = (page) => page.evaluate(() => Math.min(navigator.hardwareConcurrency, 8));

async function visited(t, hash) {
  const host = await serve({ base: "/courses/rf 101/", headers: {} });
  t.after(host.close);
  const page = await newPage(t, { serviceWorkers: "allow" });
  await page.goto(host.url + hash);
  await eventually(async () =>
    assert.ok(await page.evaluate(() => Boolean(navigator.serviceWorker.controller))),
  );
  return { host, page };
}

/** A copy of the site in which the page's script has another name, as it would after any change. */
function nextVersion(t) {
  const folder = mkdtempSync(join(tmpdir(), "boresight-"));
  t.after(() => rmSync(folder, { recursive: true }));
  cpSync("dist", folder, { recursive: true });
  const script = readdirSync("dist/assets").find((name) => name.startsWith("main-"));
  const version = /version" content="(\w+)/.exec(readFileSync("dist/index.html", "utf8"))[1];
  renameSync(join(folder, "assets", script), join(folder, "assets/main-next.js"));
  for (const name of readdirSync(folder).filter(
    (file) => file.endsWith(".html") || file === "service-worker.js",
  )) {
    const text = readFileSync(join(folder, name), "utf8");
    writeFileSync(
      join(folder, name),
      text.replaceAll(script, "main-next.js").replaceAll(version, "next"),
    );
  }
  return folder;
}

const versionOf = (page) => page.locator("meta[name=boresight-version]").getAttribute("content");
const lookForUpdate = (page) =>
  page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));

test("one thread serves at first, and the service worker then brings isolation", async (t) => {
  const { page } = await visited(t, "#/prime-focus?feed_q=1.2");
  await expectHeadline(page, "gain", 42.738, 0.01);
  assert.deepEqual(
    [await page.evaluate(() => crossOriginIsolated), await threads(page)],
    [false, 1],
  );
  await page.reload();
  await expectHeadline(page, "gain", 42.738, 0.01);
  assert.deepEqual(
    [await page.evaluate(() => crossOriginIsolated), await threads(page)],
    [true, await cores(page)],
  );
});

test("after the home page, a calculator never opened works offline, with threads", async (t) => {
  const { host, page } = await visited(t, "");
  host.close();
  await page.goto("about:blank");
  await page.goto(`${host.url}index.html#/offset?_lang=es`);
  await solved(page);
  await page.reload();
  await page.getByRole("tab", { name: "Desarrollo" }).click();
  await page.locator("math").first().waitFor();
  assert.equal(await threads(page), await cores(page));
  const manifest = await page.evaluate(() =>
    fetch("manifest.webmanifest").then((response) => response.json()),
  );
  for (const { src } of manifest.icons)
    assert.ok(await page.evaluate((url) => fetch(url).then(({ ok }) => ok), src));
});

test("an update waits to be asked, keeps the inputs, and leaves another tab whole", async (t) => {
  const { host, page } = await visited(t, "#/prime-focus?feed_q=1.2");
  const other = await page.context().newPage();
  await other.goto(host.url);
  const old = await versionOf(page);
  await type(page, "diameter", "2.4");
  await expectHeadline(page, "gain", 48.76, 0.03);
  host.folder = nextVersion(t);
  await lookForUpdate(page);
  await page.locator(".banner").waitFor();
  assert.equal(await versionOf(page), old);

  await page.getByRole("button", { name: "Update" }).click();
  await eventually(async () => assert.equal(await versionOf(page), "next"));
  await expectHeadline(page, "gain", 48.76, 0.03);
  assert.equal(await field(page, "diameter").locator("input[type=text]").inputValue(), "2.4");
  await other.locator("a[href='#/offset']").click();
  await solved(other);
  assert.equal(await versionOf(other), old);

  await other.close();
  await page.reload();
  await eventually(async () => assert.equal((await page.evaluate(() => caches.keys())).length, 1));
});

test("a half-uploaded version is not taken", async (t) => {
  const { host, page } = await visited(t, "#/prime-focus");
  const old = await versionOf(page);
  host.folder = nextVersion(t);
  appendFileSync(join(host.folder, "assets/main-next.js"), "// of yet another version");
  const state = await page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    while (installing.state === "installing")
      await new Promise((resolve) => setTimeout(resolve, 20));
    return installing.state;
  });
  assert.equal(state, "redundant");
  await page.reload();
  await solved(page);
  assert.equal(await versionOf(page), old);
});

test("a draft from ./build.sh serve displaces the cached site, and is never kept", async (t) => {
  const { host, page } = await visited(t, "#/prime-focus?feed_q=1.2");
  host.folder = nextVersion(t);
  buildSync({
    entryPoints: ["www/offline/draft-worker.ts"],
    format: "iife",
    outfile: join(host.folder, "service-worker.js"),
  });
  await page.reload({ waitUntil: "commit" });
  await eventually(async () => assert.equal(await versionOf(page), "next"));
  await expectHeadline(page, "gain", 42.738, 0.01);
  assert.deepEqual(await page.evaluate(() => caches.keys()), []);
  host.folder = "dist";
  await page.reload();
  assert.notEqual(await versionOf(page), "next");
});
