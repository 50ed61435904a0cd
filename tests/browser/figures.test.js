// Handles, zoom, motion, files and downloads, on the Smith chart and its neighbours.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertNear,
  downloaded,
  eventually,
  expectHeadline,
  field,
  headline,
  open,
  PHONE,
  pixels,
  site,
  solved,
} from "./harness.js";

const link = (load, chain) =>
  `smith?frequency=1GHz&load=${load}&chain=${encodeURIComponent(JSON.stringify(chain))}`;
/** An inductor of 50 Ω, 7.96 nH, would match this load. */
const DETUNED = link("50-50j", [{ kind: "series-inductor", value: "2 nH" }]);

async function centreOf(locator) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

const handle = (page, name) => page.locator("[data-figure=chart]").getByRole("button", { name });
const inductor = (page) => handle(page, "1. Series inductor");

/** Where a matched load stands. */
async function chartCentre(t, options) {
  const page = await open(t, link("50", [{ kind: "series-inductor", value: "0 nH" }]), options);
  return centreOf(inductor(page));
}

async function touch(page, strokes) {
  const session = await page.context().newCDPSession(page);
  for (let step = 0; step <= 10; step++) {
    const touchPoints = strokes.map(([from, to], id) => ({
      id,
      x: from.x + ((to.x - from.x) * step) / 10,
      y: from.y + ((to.y - from.y) * step) / 10,
    }));
    await session.send("Input.dispatchTouchEvent", {
      type: step ? "touchMove" : "touchStart",
      touchPoints,
    });
  }
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

test("the mouse drags an element to a match, in one step of the history", async (t) => {
  const centre = await chartCentre(t);
  const page = await open(t, DETUNED);
  const from = await centreOf(inductor(page));
  const before = await headline(page, "vswr");
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(centre.x, centre.y, { steps: 12 });
  await expectHeadline(page, "vswr", 1, 0.03);
  await page.mouse.up();
  assertNear(
    Number.parseFloat(await field(page, "value").locator("input[type=text]").inputValue()),
    7.96,
    0.2,
  );
  await eventually(() => assert.match(decodeURIComponent(page.url()), /"value":"(7\.|8)/));
  await page.keyboard.press("Control+z");
  await expectHeadline(page, "vswr", before, 0);
});

test("a finger drags an element to a match without scrolling the page", async (t) => {
  const centre = await chartCentre(t, PHONE);
  const page = await open(t, DETUNED, PHONE);
  const from = await centreOf(inductor(page));
  const scroll = await page.evaluate(() => scrollY);
  await touch(page, [[from, centre]]);
  await expectHeadline(page, "vswr", 1, 0.04);
  assert.equal(await page.evaluate(() => scrollY), scroll);
});

test("the arrow keys tune an element, and a click places the load", async (t) => {
  const centre = await chartCentre(t);
  const page = await open(t, DETUNED);
  const before = await headline(page, "vswr");
  await inductor(page).press("Shift+ArrowUp");
  await eventually(async () => assert.ok((await headline(page, "vswr")) < before - 0.1));
  await page.mouse.click(centre.x, centre.y);
  await eventually(async () =>
    assertNear(
      Number.parseFloat(await field(page, "load").locator("input[type=text]").inputValue()),
      50,
      1,
    ),
  );
});

test("buttons and a pinch zoom the chart", async (t) => {
  const page = await open(t, DETUNED, PHONE);
  const apart = async () => {
    const [a, b] = [await centreOf(inductor(page)), await centreOf(handle(page, "Load impedance"))];
    return Math.hypot(a.x - b.x, a.y - b.y);
  };
  const whole = await apart();
  await handle(page, "Zoom in").click();
  await eventually(async () => assertNear((await apart()) / whole, 1.6, 0.02));
  await handle(page, "Zoom out").click();
  await eventually(async () => assertNear((await apart()) / whole, 1, 0.02));
  const { x, y } = await centreOf(page.locator("[data-figure=chart] canvas"));
  await touch(
    page,
    [-1, 1].map((side) => [60, 90].map((reach) => ({ x: x + side * reach, y: y - 20 }))),
  );
  await eventually(async () => assertNear((await apart()) / whole, 1.5, 0.1));
});

test("changing an element's kind drops the value of the old kind", async (t) => {
  const page = await open(t, DETUNED);
  await field(page, "kind").locator("select").selectOption("series-capacitor");
  await eventually(async () =>
    assert.equal(await field(page, "value").locator("input[type=text]").inputValue(), "3"),
  );
  await solved(page);
  assert.equal(await page.locator(".error").count(), 0);
});

test("a locked input has no handle", async (t) => {
  const page = await open(t, DETUNED);
  await page.goto(`${site.url}embed.html#/${DETUNED}&_lock=load`);
  await inductor(page).waitFor();
  assert.equal(await handle(page, "Load impedance").count(), 0);
});

test("a wave moves until it is paused, and not for those who ask for less motion", async (t) => {
  for (const reducedMotion of ["no-preference", "reduce"]) {
    const page = await open(t, "line", { reducedMotion });
    const figure = page.locator("[data-figure=standing-wave]");
    const sum = async () => (await pixels(figure.locator("canvas"))).sum;
    if (reducedMotion === "reduce") await figure.getByRole("button", { name: "Play" }).click();
    await figure.getByRole("button", { name: "Pause" }).waitFor();
    const first = await sum();
    await eventually(async () => assert.notEqual(await sum(), first));
    await figure.getByRole("button", { name: "Pause" }).click();
    const still = await sum();
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
    assert.equal(await sum(), still);
  }
});

test("a file opens at its frequencies, outlasts a bad one, and is saved again", async (t) => {
  const page = await open(t, "s-parameters?example=transistor&frequency=10GHz");
  const choose = (name, text) =>
    field(page, "file")
      .locator("input[type=file]")
      .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text, "utf16le") });
  await choose("a.s1p", "\ufeff#MHz RI\r\n100 0,8 0\r\n145 0,2 0\r\n");
  await expectHeadline(page, "vswr", 1.5, 0);
  const saved = await downloaded(page, () => page.locator("[data-download=version-1]").click());
  assert.equal(saved.name, "network.s1p");
  assert.match(saved.bytes.toString(), /^145000000 2e-1 0e0$/m);
  await choose("b.s1p", "\ufeff# MHz RI\n100 0.8 zero");
  await field(page, "file").getByText("Line 2: “zero” is not a number.").waitFor();
  assert.equal(await headline(page, "vswr"), 1.5);
});

test("a match is stepped through, then opened in the Smith chart", async (t) => {
  const page = await open(t, "match?method=single-stub&load=60-80j");
  const press = (name) => page.getByRole("button", { name }).click();
  await press("step by step");
  await page.locator(".figure-note", { hasText: "Mark the load" }).waitFor();
  await press("Next step");
  await page.locator(".figure-note", { hasText: "Turn clockwise" }).waitFor();
  await press("Tune it in the Smith chart");
  await expectHeadline(page, "vswr", 1, 1e-3);
});

test("a dipole opens in the solver, whose deck can be edited and saved", async (t) => {
  const page = await open(t, "dipole?length=0.5m&radius=1mm&frequency=299.8MHz");
  await expectHeadline(page, "input_impedance", 73.1, 0.1);
  await page.getByRole("button", { name: "Check with the solver" }).click();
  // nec2c gives 84.8 Ω for this deck.
  await expectHeadline(page, "input_impedance", 84.8, 0.05);
  await field(page, "file").getByRole("button", { name: "Edit" }).click();
  const editor = field(page, "file").locator("textarea");
  await editor.fill((await editor.inputValue()).replace("EX", "LD 4 1 11 11 100\nEX"));
  await expectHeadline(page, "input_impedance", 184.8, 0.1);
  const saved = await downloaded(page, () => page.locator("[data-download=deck]").click());
  assert.match(saved.bytes.toString(), /^LD 4 1 11 11 100$/m);
});

test("zooming in on a beam keeps its peak in view", async (t) => {
  const page = await open(t, "prime-focus?diameter=1.2m&frequency=12GHz");
  const figure = page.locator("[data-figure=beam-cuts]");
  const canvas = figure.locator("canvas");
  await canvas.scrollIntoViewIfNeeded();
  let drawn = await eventually(async () => {
    const first = await pixels(canvas);
    assert.ok(first.coloured > 0);
    return first;
  });
  for (let presses = 0; presses < 3; presses++) {
    await figure.getByRole("button", { name: "Zoom in" }).click();
    await eventually(async () => assert.notEqual((await pixels(canvas)).sum, drawn.sum));
    drawn = await pixels(canvas);
  }
  const { width } = await canvas.boundingBox();
  const levels = [];
  for (let x = 0.4 * width; x < 0.7 * width; x += 8) {
    await canvas.hover({ position: { x, y: 60 } });
    const [tip = ""] = await figure.locator(".tip").allInnerTexts();
    levels.push(Number(tip.match(/([\d.]+)\sdBi/)?.[1] ?? 0));
  }
  assertNear(Math.max(...levels), await headline(page, "gain"), 0.1);
});
