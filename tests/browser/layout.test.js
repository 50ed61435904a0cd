// Every menu, dialog, tab, figure and help is opened, and no text may be clipped, covered or off
// the screen. EVERY_PRESET=1 goes through each calculator's presets and dialogs as well, which
// takes several times as long.

import assert from "node:assert/strict";
import { test } from "node:test";
import { defineFindClipped, watchCanvasText } from "./clipping.js";
import { newPage, PHONE, site, solved, type } from "./harness.js";

const EVERY_PRESET = Boolean(process.env.EVERY_PRESET);
const DESKTOP = { width: 1440, height: 900 };
/** A column of course notes. */
const NOTES = { width: 760, height: 640 };
/**
 * Between them they have lists, files and long labels and units.
 * They stand for the rest in dialogs, and in English embeds, whose texts are the shorter.
 */
const VARIED = ["spectrum", "smith", "pattern", "link"];

/** Runs in the page, to spare a round trip for each click. */
async function openEverything(scope) {
  const root = scope.shadowRoot ?? scope;
  const all = (selector) =>
    [...root.querySelectorAll(selector)].filter((element) => element.checkVisibility());
  const frame = () => new Promise(requestAnimationFrame);
  const settled = () => frame().then(frame);
  const faults = [];

  async function openMenu(menu) {
    const toggled = new Promise((resolve) =>
      menu.addEventListener("toggle", resolve, { once: true }),
    );
    // The foot of the screen leaves it the least room.
    menu.scrollIntoView({ block: "end" });
    menu.open = true;
    await toggled;
    faults.push(...findClipped(menu));
    menu.open = false;
    await settled();
  }

  await settled();
  await settled();
  for (const details of root.querySelectorAll("details:not(.menu)")) details.open = true;
  for (const hint of all(".hint[aria-expanded=false]")) hint.click();
  await settled();
  faults.push(...findClipped(scope));
  for (const tab of all("[role=tab]")) {
    if (tab.ariaSelected !== "true") tab.click();
    do await frame();
    while (tab.dataset.panel === "working" && !root.querySelector(".panel.working .steps"));
    for (const menu of all(".panel .menu")) await openMenu(menu);
    faults.push(...all(".panel").flatMap(findClipped));
  }
  for (const menu of all(".tools .menu, .glance .menu")) await openMenu(menu);
  for (const chooser of all(".figure-chooser")) {
    chooser.scrollIntoView();
    for (const { value } of [...chooser.options].reverse()) {
      chooser.value = value;
      chooser.dispatchEvent(new Event("change"));
      await settled();
      faults.push(...findClipped(chooser.closest(".card")));
    }
  }
  return [...new Set(faults)];
}

async function watchedPage(t, options) {
  const page = await newPage(t, { ...options, reducedMotion: "reduce" });
  await page.addInitScript(watchCanvasText);
  await page.addInitScript(defineFindClipped);
  return page;
}

/** The faults within `selector` at each size of window. */
async function faultsIn(page, selector, sizes, place) {
  const faults = [];
  for (const size of sizes) {
    await page.setViewportSize(size);
    const found = await page.locator(selector).evaluate(openEverything);
    faults.push(...found.map((fault) => `${place} at ${size.width} px: ${fault}`));
  }
  return faults;
}

async function dialogFaults(page, place) {
  const faults = [];
  for (const item of [1, 2]) {
    await page.locator(".tools summary").click();
    await page.locator(`.tools [data-item="${item}"]`).click();
    await page.locator("dialog boresight-calculator").scrollIntoViewIfNeeded();
    await page.locator("dialog :is(.headlines, .question)").first().waitFor();
    for (const scope of ["dialog", "dialog boresight-calculator"]) {
      faults.push(
        ...(await faultsIn(page, scope, [DESKTOP, PHONE.viewport], `${place}, dialog ${item}`)),
      );
    }
    await page.locator(".dialog-head button").click();
  }
  return faults;
}

/** Each calculator's id and title, with the links to try. */
async function calculators(page) {
  await page.goto(site.url);
  await page.locator("a.listing").first().waitFor();
  const listed = await page.evaluate(async () => {
    const { catalogue } = await import(new URL("boresight.js", location.href));
    return catalogue(document.documentElement.lang);
  });
  return listed.flatMap(({ id, title, presets }) => {
    const others = EVERY_PRESET
      ? presets.slice(1).map((preset) => `${id}?_preset=${preset.id}`)
      : [];
    return [id, ...others].map((link) => ({ link, title }));
  });
}

for (const locale of ["en-GB", "es-MX"]) {
  test(`no text of the page is clipped in ${locale}`, async (t) => {
    const page = await watchedPage(t, { locale, hasTouch: locale === "es-MX" });
    const links = await calculators(page);
    const faults = await faultsIn(page, "body", [DESKTOP, PHONE.viewport], "home");
    for (const { link, title } of links) {
      await page.goto(`${site.url}#/${link}`);
      await page.getByRole("heading", { name: title, exact: true, level: 1 }).waitFor();
      await solved(page);
      faults.push(...(await faultsIn(page, "body", [DESKTOP, PHONE.viewport], link)));
      if (EVERY_PRESET ? !link.includes("?") : VARIED.includes(link))
        faults.push(...(await dialogFaults(page, link)));
    }
    assert.ok(faults.length === 0, faults.join("\n"));
  });

  test(`no text of an embed is clipped in ${locale}`, async (t) => {
    const page = await watchedPage(t, { locale, hasTouch: locale === "en-GB" });
    const faults = [];
    for (const { link, title } of await calculators(page)) {
      if (!EVERY_PRESET && locale !== "es-MX" && !VARIED.includes(link)) continue;
      await page.goto(`${site.url}embed.html#/${link}`);
      await page.locator(".embed-head").getByText(title, { exact: true }).waitFor();
      await solved(page);
      faults.push(...(await faultsIn(page, "boresight-calculator", [NOTES, PHONE.viewport], link)));
    }
    assert.ok(faults.length === 0, faults.join("\n"));
  });

  test(`no tour, comparison, sweep, search or exercise is clipped in ${locale}`, async (t) => {
    const page = await watchedPage(t, { locale });
    const faults = [];
    const look = async (place) =>
      faults.push(...(await faultsIn(page, "body", [DESKTOP, PHONE.viewport], place)));
    await page.goto(site.url);
    await page.locator(".tour-card").first().click();
    await solved(page);
    await look("tour");

    await page.goto(`${site.url}#/coax`);
    await page.locator("[data-input=shape]").waitFor();
    await solved(page);
    await page.locator(".tools [aria-pressed]").click();
    await type(page, "inner_diameter", "0.5");
    for (const [panel, outcome] of Object.entries({
      sweep: "canvas",
      solve: ".solution, .error",
    })) {
      await page.locator(`[data-panel=${panel}]`).click();
      await page.locator(`.panel.${panel} .primary`).click();
      await page.locator(`.panel.${panel}`).locator(outcome).first().waitFor();
    }
    await look("comparison, sweep and search");

    const exercise = JSON.stringify({ version: 1, vary: [], ask: ["element_1", "element_2"] });
    await page.goto(
      `${site.url}#/match?method=single-stub&_exercise=${encodeURIComponent(exercise)}`,
    );
    await page.locator(".question input").first().fill("3 W");
    await page.locator(".exercise .primary").click();
    await page.locator(".question .error").waitFor();
    await page.locator(".exercise .primary + button").click();
    await page.locator(".exercise .steps").waitFor();
    await look("exercise");
    assert.ok(faults.length === 0, faults.join("\n"));
  });
}

test("the search for clipped text finds each kind of fault", async (t) => {
  const page = await watchedPage(t, { viewport: PHONE.viewport });
  await page.goto(`${site.url}#/spectrum`);
  await solved(page);
  for (const [selector, style, fault] of [
    [".tools .items", "width: 40px; white-space: nowrap", /spills|off the screen/],
    [".glance .items", "z-index: -1", /is covered/],
    ["[data-input=field_strength] select", "width: 30px", /too narrow/],
    ["[data-input=power] [type=text]", "flex: none; width: 4px", /too narrow/],
    ["[data-input=power] .name", "translate: 260px", /overlaps/],
    ["h1", "height: 8px; overflow: hidden", /is cut/],
  ]) {
    const restyle = (text) =>
      page
        .locator(selector)
        .evaluate((element, css) => Object.assign(element, { style: css }) && 0, text);
    await restyle(style);
    assert.match((await page.locator("body").evaluate(openEverything)).join(), fault, selector);
    await restyle("");
  }
  await page.evaluate(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
      fillText.call(this, text, x - this.canvas.width / 2 / this.getTransform().a, y);
    };
  });
  assert.match(
    (await faultsIn(page, "body", [DESKTOP], "")).join(),
    /crosses the edge of the figure/,
  );
});
