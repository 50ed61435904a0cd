import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import axe from "axe-core";
import {
  chooseFromShareMenu,
  eventually,
  headline,
  newPage,
  open,
  PHONE,
  site,
  solved,
  type,
} from "./harness.js";

async function assertSound(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => axe.run({ preload: false, iframes: false }));
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  assert.deepEqual(
    serious.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`),
    [],
  );
  assert.ok(!(await page.locator("body").innerText()).includes("⟦"));
}

for (const [name, options] of [
  ["desktop, light", {}],
  ["phone, dark", { ...PHONE, colorScheme: "dark" }],
]) {
  test(`axe-core finds nothing serious in any view: ${name}`, async (t) => {
    const page = await open(t, "offset?diameter=10%20cm&colour=red", options);
    await page.getByRole("button", { name: "Pin" }).click();
    await page.locator(".more > summary").click();
    for (const tab of await page.getByRole("tab").all()) {
      await tab.click();
      await assertSound(page);
    }
    await type(page, "diameter", "-1");
    await page.locator(".error").waitFor();
    await assertSound(page);
    await type(page, "diameter", "60");
    for (const dialog of ["Embed in notes", "Make an exercise"]) {
      await chooseFromShareMenu(page, dialog);
      await page.locator("dialog .root").scrollIntoViewIfNeeded();
      await page.locator("dialog .headlines, dialog .question").waitFor();
      await assertSound(page);
      await page.keyboard.press("Escape");
    }
    for (const [path, sign] of [
      ["#/", ".listing"],
      ["notes.html", ".headlines"],
      ["embed.html#/offset", ".headlines"],
    ]) {
      await page.goto(site.url + path);
      await page.locator(sign).first().waitFor();
      await assertSound(page);
    }
  });
}

test("the keyboard alone goes from the home page to a new result and its working", async (t) => {
  const page = await newPage(t);
  await page.goto(site.url);
  const tabTo = async (selector, key = "Tab") => {
    for (
      let presses = 0;
      !(await page.evaluate((wanted) => document.activeElement.matches(wanted), selector));
      presses++
    ) {
      assert.ok(presses < 100, selector);
      await page.keyboard.press(key);
    }
  };
  await page.locator(".listing").first().waitFor();
  await tabTo("[type=search]");
  await page.keyboard.type("prime-focus dish\n");
  await solved(page);
  const gain = await headline(page, "gain");
  await tabTo("[data-input=diameter] [type=range]");
  await page.keyboard.press("PageUp");
  await eventually(async () => assert.ok((await headline(page, "gain")) > gain + 1));
  await tabTo("canvas");
  assert.ok((await page.locator("canvas:focus").getAttribute("aria-label")).length > 40);
  await tabTo("[role=tab]", "Shift+Tab");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  await page.locator("math").first().waitFor();
});

test("both languages have the same texts, and every one that the page names", () => {
  const idsOf = (language) =>
    readdirSync(`www/texts/${language}`).flatMap((name) =>
      readFileSync(`www/texts/${language}/${name}`, "utf8").match(/^[\w-]+(?= =)/gm),
    );
  assert.deepEqual(idsOf("es"), idsOf("en"));
  const sources = readdirSync("www", { recursive: true }).filter((path) => path.endsWith(".ts"));
  const named = sources.flatMap(
    (path) => readFileSync(`www/${path}`, "utf8").match(/(?<=say\(")[\w-]+/g) ?? [],
  );
  assert.deepEqual(
    named.filter((id) => !idsOf("en").includes(id)),
    [],
  );
});
