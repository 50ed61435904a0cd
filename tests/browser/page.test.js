// The calculator's page as a student uses it. A dish's depth is D²/16F.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertNear,
  eventually,
  field,
  headline,
  newPage,
  open,
  PHONE,
  pixels,
  site,
  solved,
  type,
} from "./harness.js";

const DISH = "prime-focus?diameter=1.2m&focal_length=0.48m&frequency=12GHz&feed_q=1.2";
const box = (page, key) => field(page, key).locator("input[type=text]");
const canvas = (page, id) => page.locator(`[data-figure=${id}] canvas`);

async function expectDepth(page, text) {
  await page.getByRole("tab", { name: "Values" }).click();
  await eventually(async () =>
    assert.equal(
      (await page.locator("tr[data-value=depth] td").innerText()).replace(/\s/, " "),
      text,
    ),
  );
}

test("the home page needs no WebAssembly, and its search takes either language", async (t) => {
  const page = await newPage(t);
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await page.goto(site.url);
  await page.getByRole("searchbox").fill("parabola descentrada");
  await eventually(async () =>
    assert.equal(await page.locator("a.listing").first().getAttribute("href"), "#/offset"),
  );
  assert.ok(fetched.every((url) => url.startsWith(site.url) && !url.endsWith(".wasm")));
  await page.getByRole("searchbox").press("Enter");
  await solved(page);
  assert.equal(await page.locator("h1").innerText(), "Offset dish");
});

test("a link means its request, and every figure is drawn", async (t) => {
  const page = await open(t, DISH);
  assertNear(await headline(page, "gain"), 42.738, 0.01);
  for (const drawn of await page.locator("canvas").all()) {
    await drawn.scrollIntoViewIfNeeded();
    await eventually(async () => assert.ok((await pixels(drawn)).coloured > 300));
  }
});

test("typing, Back, Undo, Redo and a reload agree", async (t) => {
  const page = await open(t, DISH);
  await type(page, "diameter", "2,4");
  await expectDepth(page, "750 mm");
  await type(page, "focal_length", "90 cm");
  await expectDepth(page, "400 mm");
  await eventually(() => assert.match(page.url(), /focal_length=90%20cm/));
  await page.reload();
  await expectDepth(page, "400 mm");
  await page.goBack();
  await expectDepth(page, "750 mm");
  await page.getByRole("button", { name: "Undo" }).click();
  await expectDepth(page, "187.5 mm");
  await page.keyboard.press("Control+y");
  await expectDepth(page, "750 mm");
});

test("the figures follow a held slider, and the drag is one step of history", async (t) => {
  const page = await open(t, DISH);
  const before = await eventually(async () => {
    const drawn = await pixels(canvas(page, "profile"));
    assert.ok(drawn.coloured > 0);
    return drawn;
  });
  const slider = await field(page, "diameter").locator("input[type=range]").boundingBox();
  await page.mouse.move(slider.x + 0.3 * slider.width, slider.y + 12);
  await page.mouse.down();
  await page.mouse.move(slider.x + 0.2 * slider.width, slider.y + 12, { steps: 8 });
  await eventually(async () =>
    assert.notEqual((await pixels(canvas(page, "profile"))).sum, before.sum),
  );
  await eventually(async () => assert.ok((await headline(page, "gain")) < 40));
  await page.mouse.up();
  await eventually(() => assert.match(page.url(), /_v=1/));
  await page.goBack();
  await eventually(async () => assert.equal(await box(page, "diameter").inputValue(), "1.2"));
});

test("bad or oversized input is explained by its field, and the last figure stays", async (t) => {
  const page = await open(t, DISH);
  await eventually(async () => assert.ok((await pixels(canvas(page, "profile"))).coloured > 0));
  for (const [text, message] of [
    ["-1", /above 0|more than 0|greater than 0/],
    ["1,200", /1200|1\.2/],
    ["3 GHz", /GHz/],
    ["9000 m", /\d/],
  ]) {
    await type(page, "diameter", text);
    await eventually(async () =>
      assert.match(await page.locator(".field .error").innerText(), message),
    );
    assertNear(await headline(page, "gain"), 42.738, 0.01);
    assert.ok((await pixels(canvas(page, "profile"))).coloured > 0);
  }
  await page.getByRole("button", { name: "Undo" }).click();
  await page.locator(".error").waitFor({ state: "detached" });
});

test("an alternative sets the other aside, and a change of unit keeps the amount", async (t) => {
  const page = await open(t, DISH);
  await type(page, "f_over_d", "0.5");
  await eventually(async () => assert.equal(await box(page, "focal_length").inputValue(), "0.6"));
  await field(page, "diameter").locator("select").selectOption("in");
  await eventually(async () =>
    assertNear(Number(await box(page, "diameter").inputValue()), 1.2 / 0.0254, 1e-3),
  );
  await expectDepth(page, "150 mm");
});

test("a damaged link opens with what could be read, and names the rest as text", async (t) => {
  const page = await open(
    t,
    "prime-focus?diameter=2m&focal_length=1m&frequency=<img src=x>&%E0%A4=1&colour=red&feed_q",
  );
  await expectDepth(page, "250 mm");
  const notices = await page.locator(".notices").innerText();
  for (const part of ["frequency=<img src=x>", "%E0%A4=1", "colour=red", "feed_q"])
    assert.ok(notices.includes(part), part);
  assert.equal(await page.locator("main img").count(), 0);
  await page.goto(`${site.url}#/prime-fokus`);
  assert.match(await page.locator(".error").innerText(), /prime-fokus/);
});

test("language and theme change in place and are remembered", async (t) => {
  const page = await open(t, DISH);
  await page.getByRole("button", { name: "Dark theme" }).click();
  await page.getByRole("button", { name: "Español" }).click();
  for (const _ of ["at once", "after a reload"]) {
    await eventually(async () =>
      assert.match(await page.locator("[data-value=gain]").innerText(), /Ganancia\s+42,74\sdBi/),
    );
    assert.equal(await box(page, "diameter").inputValue(), "1,2");
    assert.equal(await page.locator("html").getAttribute("data-theme"), "dark");
    await page.reload();
  }
});

test("the pointer and the keyboard read a curve, and a drag turns the 3-D pattern", async (t) => {
  const page = await open(t, DISH);
  const cuts = canvas(page, "beam-cuts");
  await eventually(async () => assert.ok((await pixels(cuts)).coloured > 0));
  await cuts.press("ArrowRight");
  const first = await page.locator(".tip").innerText();
  await cuts.press("ArrowRight");
  await eventually(async () => assert.notEqual(await page.locator(".tip").innerText(), first));
  await cuts.hover({ position: { x: 280, y: 70 } });
  assert.match(await page.locator(".tip").innerText(), /dBi/);

  const balloon = canvas(page, "pattern-3d");
  await balloon.hover();
  await eventually(async () => assert.ok((await pixels(balloon)).coloured > 0));
  const before = await pixels(balloon);
  await page.mouse.down();
  await balloon.hover({ position: { x: 60, y: 60 } });
  await page.mouse.up();
  await eventually(async () => assert.notEqual((await pixels(balloon)).sum, before.sum));
});

test("on a phone the last slider has the figure in view; nothing scrolls sideways", async (t) => {
  const page = await open(t, DISH, PHONE);
  await page.locator(".more > summary").click();
  await page.locator("input[type=range]").last().scrollIntoViewIfNeeded();
  const { y, height } = await page.locator("canvas").boundingBox();
  assert.ok((await page.evaluate(() => scrollY)) > 300 && y >= 0 && y + height < 422);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);
});

test("a crashed worker is replaced, and the inputs are kept", async (t) => {
  const page = await newPage(t);
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) {
      if (!window.crashNext) return post.call(this, message);
      window.crashNext = false;
      this.dispatchEvent(new ErrorEvent("error", { message: "out of memory" }));
    };
  });
  await page.goto(`${site.url}#/${DISH}`);
  await solved(page);
  await page.evaluate(() => Object.assign(window, { crashNext: true }) && 0);
  await type(page, "diameter", "2.4");
  assert.match(await page.locator(".trouble").innerText(), /out of memory/);
  await page.getByRole("button", { name: "Try again" }).click();
  await expectDepth(page, "750 mm");
});

test("on a phone, upright or not, a sign by the numbers leads to a warning", async (t) => {
  for (const viewport of [PHONE.viewport, { width: 844, height: 390 }]) {
    const page = await open(t, "coax?frequency=50GHz", { ...PHONE, viewport });
    const sign = page.getByRole("button", { name: /This result has .*warning/ });
    const inView = async (locator) => {
      const { y, height } = await locator.boundingBox();
      assert.ok(y >= 0 && y + height <= viewport.height, `${y} px down`);
    };
    await inView(sign);
    await sign.click();
    await inView(page.locator(".result-warnings li").first());
    await type(page, "frequency", "1 GHz");
    await sign.waitFor({ state: "detached" });
  }
});
