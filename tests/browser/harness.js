// What the browser tests share. Importing it starts Chromium and serves dist/, until the file's
// tests end.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after } from "node:test";
import { launchChromium, serve } from "./launch.js";

export const browser = await launchChromium();
export const site = await serve();
after(() => browser.close());

export const PHONE = {
  viewport: { width: 390, height: 844 },
  deviceScaleFactor: 2,
  hasTouch: true,
  isMobile: true,
};

/** A page that fails its test on any uncaught error or breach of the security policy. */
export async function newPage(t, options = {}) {
  const usual = {
    viewport: { width: 1440, height: 900 },
    locale: "en-GB",
    serviceWorkers: "block",
  };
  const context = await browser.newContext({ ...usual, ...options });
  const page = await context.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on(
    "console",
    (line) => /Content.Security.Policy/.test(line.text()) && faults.push(line.text()),
  );
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  return page;
}

/** Waits until the calculator in `scope`, a page or frame or locator, has answered. */
export async function solved(scope) {
  await scope.locator(".bench[aria-busy=false] .headlines").first().waitFor();
}

/** Opens a link such as `prime-focus?diameter=1m`. */
export async function open(t, link, options) {
  const page = await newPage(t, options);
  await page.goto(`${site.url}#/${link}`);
  await solved(page);
  return page;
}

export const field = (scope, key) => scope.locator(`[data-input=${key}]`).first();

export async function type(scope, key, text) {
  const box = field(scope, key).locator("input[type=text]");
  await box.fill(text);
  await box.press("Enter");
}

/** Retries `check` until it stops throwing. */
export async function eventually(check) {
  for (let tries = 600; ; tries--) {
    try {
      return await check();
    } catch (error) {
      if (tries === 0) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}

export const numberIn = (text) => Number.parseFloat(text.replace("−", "-").replace(",", "."));
export const headline = async (scope, key) =>
  numberIn(await scope.locator(`.headlines [data-value=${key}] dd`).innerText());

export function assertNear(actual, expected, within) {
  assert.ok(
    Math.abs(actual - expected) <= within,
    `${actual} is not within ${within} of ${expected}`,
  );
}

export const expectHeadline = (scope, key, expected, within) =>
  eventually(async () => assertNear(await headline(scope, key), expected, within));

/**
 * How many of a canvas's pixels are coloured, not grey, and a sum that changes with the picture.
 */
export const pixels = (canvas) =>
  canvas.evaluate((element) => {
    const { data } = element.getContext("2d").getImageData(0, 0, element.width, element.height);
    let coloured = 0;
    let sum = 0;
    for (let i = 0; i < data.length; i += 4) {
      if (data[i + 3] > 128 && Math.abs(data[i] - data[i + 2]) > 70) coloured++;
      sum = (sum * 31 + data[i] + data[i + 3]) | 0;
    }
    return { coloured, sum };
  });

/** The name and bytes of the file that `act` saves. */
export async function downloaded(page, act) {
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

export async function chooseFromShareMenu(page, name) {
  await page.locator(".tools summary").click();
  await page.getByRole("button", { name }).click();
}
