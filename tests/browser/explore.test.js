// Working, sweeps, solving, pinning, exports and exercises. A dish's depth is D²/16F.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertNear,
  chooseFromShareMenu,
  downloaded,
  eventually,
  expectHeadline,
  field,
  newPage,
  numberIn,
  open,
  pixels,
  site,
  solved,
  type,
} from "./harness.js";

const DISH = "prime-focus?diameter=1.2m&focal_length=0.48m&frequency=12GHz&feed_q=1.2";
const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

async function tab(page, name) {
  await page.getByRole("tab", { name }).click();
  return page.getByRole("tabpanel", { name });
}

async function exported(page, figure, label) {
  await figure.locator(".menu summary").click();
  return (await downloaded(page, () => figure.getByRole("button", { name: label }).click())).bytes;
}

test("a root sign is drawn whatever fonts the system has", async (t) => {
  const page = await open(t, "rectangular-waveguide");
  const root = (await tab(page, "Working")).locator("msqrt").first();
  const sign = await root.evaluate(
    (radical) =>
      radical.firstElementChild.getBoundingClientRect().left - radical.getBoundingClientRect().left,
  );
  assert.ok(sign > 8, `${sign} px`);
  assert.deepEqual(await page.evaluate(() => [...document.fonts].map(({ status }) => status)), [
    "loaded",
  ]);
});

test("the working is MathML with the user's numbers, and copies as LaTeX", async (t) => {
  const page = await open(t, DISH, CLIPBOARD);
  const step = (await tab(page, "Working")).locator("li", { hasText: /depth/i }).first();
  await step.locator("math mfrac").first().waitFor();
  assert.match(await step.locator(".formula").textContent(), /1\.2.*16.*187\.5/s);
  await step.getByRole("button").click();
  await eventually(async () => assert.match(await clipboard(page), /\\frac.*=.*187\.5/));
});

test("a sweep plots a value against an input, and exports it", async (t) => {
  const page = await open(t, DISH);
  const panel = await tab(page, "Sweep");
  await panel.getByLabel("Plot").selectOption("depth");
  await panel.getByLabel("Against").selectOption("diameter");
  for (const [label, text] of [
    ["From", "1 m"],
    ["To", "2"],
    ["Points", "5"],
  ])
    await panel.getByLabel(label, { exact: true }).fill(text);
  await panel.getByRole("button", { name: "Sweep" }).click();
  await eventually(async () => assert.ok((await pixels(panel.locator("canvas"))).coloured > 100));
  const rows = (await exported(page, panel, "CSV")).toString().trim().split(/\r?\n/).slice(1);
  assert.equal(rows.length, 5);
  for (const [diameter, depth] of rows.map((row) => row.split(",").slice(-2).map(Number))) {
    assertNear(depth, (1000 * diameter ** 2) / (16 * 0.48), 0.01);
  }
});

test("solving finds the input, or says that there is none", async (t) => {
  const page = await open(t, "prime-focus?f_over_d=0.4&frequency=12GHz&feed_q=1.2");
  const panel = await tab(page, "Solve");
  await panel.getByLabel("Find").selectOption("diameter");
  await panel.getByLabel("Target").fill("90");
  await panel.getByRole("button", { name: "Solve" }).click();
  assert.match(await panel.locator(".error").innerText(), /90/);
  await panel.getByLabel("Target").fill("45");
  await panel.getByRole("button", { name: "Solve" }).click();
  await panel.getByRole("button", { name: "Use this value" }).click();
  await expectHeadline(page, "gain", 45, 0.005);
  // 1.2 m gives 42.738 dBi, and gain goes as the area.
  assertNear(
    Number(await field(page, "diameter").locator("input[type=text]").inputValue()),
    1.2 * 10 ** (2.262 / 20),
    0.003,
  );
});

test("a pinned result is overlaid and compared, across a reload and calculators", async (t) => {
  const page = await open(t, "prime-focus?diameter=1.2m&f_over_d=0.4");
  await page.getByRole("button", { name: "Pin" }).click();
  await type(page, "diameter", "2.4");
  await eventually(() => assert.match(page.url(), /2\.4/));
  await page.reload();
  const panel = await tab(page, "Compare");
  assertNear(
    numberIn(await panel.locator("[data-compared=gain] td").last().innerText()),
    6.02,
    0.03,
  );
  assert.match(await panel.locator("[data-compared=diameter]").innerText(), /1\.2 m\s+2\.4 m/);
  await page.goto(`${site.url}#/offset`);
  await page.getByRole("heading", { name: "Offset dish" }).waitFor();
  await solved(page);
  assert.match(
    (await exported(page, page.locator("[data-figure=beam-cuts]"), "SVG")).toString(),
    /Pinned/,
  );
});

test("figures export as PNG and SVG, and a result opens again however it was saved", async (t) => {
  const page = await open(t, DISH);
  const figure = page.locator("[data-figure=profile]");
  assert.equal((await exported(page, figure, "PNG")).toString("latin1", 1, 4), "PNG");
  assert.match((await exported(page, figure, "SVG")).toString(), /<svg.*187\.5/s);
  const { name, bytes } = await downloaded(page, () => chooseFromShareMenu(page, "Save result"));
  const utf16 = Buffer.from(`\ufeff${bytes}`, "utf16le");
  for (const [buffer, good] of [
    [bytes, true],
    [utf16, true],
    [Buffer.from("[1"), false],
  ]) {
    await page.goto(`${site.url}#/offset`);
    await page.getByRole("heading", { name: "Offset dish" }).waitFor();
    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      chooseFromShareMenu(page, "Open a saved"),
    ]);
    await chooser.setFiles({ name, mimeType: "application/json", buffer });
    if (good) await expectHeadline(page, "gain", 42.738, 0.01);
    else assert.match(await page.locator(".toast").innerText(), /not a result/);
  }
});

test("the print layout has the inputs, values and figures, and no controls", async (t) => {
  const page = await open(t, DISH);
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  assert.match(await page.locator("body").innerText(), /Diameter\s+1\.2 m.*42\.74/s);
  assert.ok((await pixels(page.locator(".sheet canvas").last())).coloured > 300);
  assert.equal(await page.locator("button:visible, input:visible").count(), 0);
});

test("the print shortcut waits for the typesetter", async (t) => {
  const page = await open(t, DISH);
  await page.evaluate(() => {
    window.print = () => dispatchEvent(new Event("beforeprint"));
  });
  await page.keyboard.press("Control+p");
  await page.locator(".sheet math").first().waitFor({ state: "attached" });
});

test("an exercise reaches a student and Moodle, and its text stays text", async (t) => {
  const page = await open(t, DISH, CLIPBOARD);
  const title = "<img src=x> {1:SA:=a} ]]> & co";
  await chooseFromShareMenu(page, "Make an exercise");
  const settings = page.locator("dialog .settings");
  await settings.getByLabel("Title").fill(title);
  await settings.getByLabel("Frequency").uncheck();
  await settings.getByLabel("Diameter", { exact: true }).check();
  await settings.getByText("Values asked for").click();
  await settings.getByLabel("Gain", { exact: true }).uncheck();
  await settings.getByLabel("Depth").check();
  await page.locator("dialog .question[data-question=depth]").waitFor();
  await page.getByRole("dialog").getByRole("button", { name: "Copy link" }).click();
  const link = await clipboard(page);

  const xml = (
    await downloaded(page, () => page.getByRole("button", { name: "Moodle" }).click())
  ).bytes.toString();
  const names = await page.evaluate((text) => {
    const quiz = new DOMParser().parseFromString(text, "text/xml");
    return [...quiz.querySelectorAll("question[type=cloze] > name")].map(
      (name) => name.textContent,
    );
  }, xml);
  assert.deepEqual([names.length, names[0]], [10, `${title} (1)`]);

  const student = await newPage(t);
  const diameterFor = async (seed) => {
    await student.goto("about:blank");
    await student.goto(`${link}&_seed=${seed}`);
    const given = await student
      .locator(".givens tr", { hasText: /^Diameter/ })
      .locator("td")
      .innerText();
    return numberIn(given) / (given.endsWith("mm") ? 1000 : 1);
  };
  const diameter = await diameterFor(7);
  assert.notEqual(await diameterFor(8), diameter);
  assert.equal(await diameterFor(7), diameter);
  assert.equal(await student.locator("h2").innerText(), title);
  assert.match(await student.locator(".exercise").innerText(), /practice, not exams/);
  const depth = diameter ** 2 / (16 * 0.48);
  for (const [answer, outcome] of [
    [`${depth * 1.03} m`, ".wrong"],
    ["3 GHz", ".error"],
    [`${(depth * 101).toFixed(2).replace(".", ",")} cm`, ".right"],
  ]) {
    await student.getByLabel("Depth (").fill(answer);
    await student.keyboard.press("Enter");
    await student.locator(`.question ${outcome}`).waitFor();
  }
  await student.getByRole("button", { name: "Show the working" }).click();
  await student.locator("math").first().waitFor();
});

test("a solution is withdrawn while the inputs are not those that it was found for", async (t) => {
  const page = await open(t, "dipole");
  const panel = await tab(page, "Solve");
  const use = panel.getByRole("button", { name: "Use this value" });
  await panel.getByLabel("Find").selectOption("frequency");
  await panel.getByLabel("So that").selectOption("vswr");
  await panel.getByLabel(/^Is/).selectOption("min");
  await panel.getByRole("button", { name: "Solve" }).click();
  await use.waitFor();
  await type(page, "length", "1.5 λ");
  await panel.getByText("The inputs have changed").waitFor();
  assert.equal(await panel.locator(".solution").count(), 0);
  await eventually(() => assert.match(page.url(), /length=1\.5/));
  await page.goBack();
  await use.click();
  await solved(page);
  assert.equal(await panel.locator(".solution").count(), 1);
});

test("in Spanish every box takes a decimal comma, and the link is alike in English", async (t) => {
  const page = await open(t, "spectrum?frequency=1GHz", { locale: "es-MX" });
  const box = (scope) => field(scope, "frequency").locator("input[type=text]");
  await type(page, "frequency", "1,575");
  await expectHeadline(page, "wavelength", 299.792 / 1.575, 0.06);
  assert.equal(await box(page).inputValue(), "1,575");
  await eventually(() => assert.match(page.url(), /575/));
  const english = await open(t, page.url().split("#/")[1]);
  assert.equal(await box(english).inputValue(), "1.575");

  const panel = await tab(page, "Despejar");
  await panel.getByLabel("Para que").selectOption("wavelength");
  await panel.getByLabel("Hasta").fill("9,125");
  await panel.getByLabel("Objetivo").fill("0,1 m");
  await panel.getByRole("button", { name: "Despejar" }).click();
  await panel.getByRole("button", { name: "Usar este valor" }).click();
  await expectHeadline(page, "wavelength", 100, 0.01);
  assert.equal(await panel.getByLabel("Hasta").inputValue(), "9,125 GHz");
});

test("in Spanish an answer, and Solve's target, are read as the page prints them", async (t) => {
  const page = await open(t, "mismatch?vswr=3", { locale: "es-MX" });
  const panel = await tab(page, "Despejar");
  await panel.getByLabel("Para que").selectOption("reflection_magnitude");
  await panel.getByLabel("Para que").selectOption("vswr");
  await type(page, "vswr", "2,125");
  await eventually(async () =>
    assert.equal(await panel.getByLabel("Objetivo").inputValue(), "2,125"),
  );
  await panel.getByRole("button", { name: "Despejar" }).click();
  await panel.locator(".solution").waitFor();

  // A VSWR of 3 is a return loss of 20 log 2.
  const exercise = encodeURIComponent(JSON.stringify({ vary: [], ask: ["return_loss"] }));
  await page.goto(`${site.url}#/mismatch?vswr=3&_exercise=${exercise}&_seed=1`);
  await page.locator(".question input").fill("6,021");
  await page.keyboard.press("Enter");
  await page.locator(".question .right").waitFor();
});
