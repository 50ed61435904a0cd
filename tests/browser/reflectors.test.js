import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertNear,
  eventually,
  expectHeadline,
  headline,
  newPage,
  open,
  PHONE,
  site,
  solved,
  type,
} from "./harness.js";

/** How many of the main figure's pixels have the colour of land. */
const land = (page) =>
  page
    .locator("boresight-figure canvas")
    .first()
    .evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((red, i) => i % 4 === 0 && red === 0xe6 && data[i + 1] === 0xea).length;
    });

test("the world map is fetched only for a map, and is drawn under the footprint", async (t) => {
  const page = await newPage(t);
  const fetched = [];
  page.context().on("request", (request) => fetched.push(request.url()));
  await page.goto(`${site.url}#/dual-reflector`);
  await solved(page);
  assert.ok(!fetched.some((url) => url.includes("world")));
  await page.goto(`${site.url}#/contoured-beam?country=México&satellite_longitude=-113`);
  await eventually(async () => assert.ok((await headline(page, "minimum_gain")) > 33.9));
  await eventually(async () => assert.ok((await land(page)) > 5000));
});

test("a design is shown as it improves, and can be stopped at a step", async (t) => {
  const page = await open(t, "contoured-beam?country=Brazil&diameter=2m&iterations=0");
  const plain = await headline(page, "minimum_gain");
  await type(page, "iterations", "4000");
  await page.getByRole("button", { name: "Stop and keep this surface" }).dispatchEvent("click");
  await eventually(() => assert.match(page.url(), /iterations=(?!4000|0)\d+/));
  await solved(page);
  assert.ok((await headline(page, "minimum_gain")) > plain);
});

test("a slow pair first offers its equivalent paraboloid", async (t) => {
  const page = await open(t, "radome");
  const [drafts, gain] = await page.evaluate(async () => {
    const { run } = await import(new URL("boresight.js", location.href));
    const seen = [];
    const result = await run(
      { calculator: "dual-offset" },
      { onDraft: ({ values }) => seen.push(values.gain.value) },
    );
    return [seen, result.values.equivalent_gain.value];
  });
  assertNear(drafts[0], gain, 1e-9);
});

test("a horn opens a dish that it feeds", async (t) => {
  const page = await open(t, "conical-horn?kind=choke-ring");
  await page.getByRole("button", { name: "Use as feed" }).click();
  await eventually(() => assert.match(page.url(), /prime-focus.*feed=choke-ring/));
  // Four fifths of (60π)².
  await expectHeadline(page, "gain", 44.5, 0.4);
});

for (const [name, options] of Object.entries({ clicking: {}, tapping: PHONE })) {
  test(`a region is drawn by ${name} its corners on the map`, async (t) => {
    const region = (page) =>
      JSON.parse(new URLSearchParams(page.url().split("?")[1]).get("region"));
    const page = await open(
      t,
      "contoured-beam?region=[[175,-5],[-175,-5],[-175,5],[175,5]]&iterations=5",
      options,
    );
    const button = (label) => page.getByRole("button", { name: label });
    const canvas = page.locator("[data-figure=footprint] canvas");
    await button("Draw a region").click();
    await eventually(async () =>
      assert.equal(await page.getByRole("button", { name: "Corner 1" }).count(), 0),
    );
    const { width, height } = await canvas.boundingBox();
    const mark = (x, y) =>
      canvas[options.hasTouch ? "tap" : "click"]({ position: { x: x * width, y: y * height } });
    await mark(0.3, 0.7);
    await mark(0.8, 0.7);
    assert.ok(await button("Use this region").isDisabled());
    await mark(0.5, 0.5);
    await button("Undo a corner").click();
    await mark(0.8, 0.2);
    await button("Use this region").click();
    await eventually(() => assert.equal(region(page).length, 3));
    // A right triangle about the map's middle, which is on the equator at 180°.
    const [west, east, north] = region(page);
    assert.ok(
      west[0] > 165 && east[0] < -165 && west[1] < 0 && north[1] > 0,
      JSON.stringify(region(page)),
    );
    assert.deepEqual([west[1], east[0]], [east[1], north[0]]);
    await page.getByRole("button", { name: "Corner 3" }).waitFor();
  });
}
