// The reference cases and the JavaScript API, on both builds of the core.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { test } from "node:test";
import { assertNear, newPage, site } from "./harness.js";
import { serve } from "./launch.js";

function distance(got, wanted) {
  if (Array.isArray(wanted)) {
    return got?.length === wanted.length
      ? Math.max(0, ...wanted.map((item, i) => distance(got[i], item)))
      : Infinity;
  }
  return typeof wanted === "object"
    ? Math.hypot(got?.re - wanted.re, got?.im - wanted.im)
    : Math.abs(got - wanted);
}

function holds(got, rule) {
  const { is, near, within, above = -Infinity, below = Infinity } = rule;
  const names = Object.keys(rule).sort().join();
  if (names === "is") return JSON.stringify(got) === JSON.stringify(is);
  if (names === "near,within") return distance(got, near) <= within;
  assert.ok(
    ["above", "below", "above,below"].includes(names),
    `unknown rule ${JSON.stringify(rule)}`,
  );
  return got >= above && got <= below;
}

function misses({ expect = {}, refuses, warns }, { values, warnings, error }) {
  if (refuses) return refuses.split("|").includes(error?.input) ? [] : [`should refuse ${refuses}`];
  if (error || (warns && warnings.length === 0)) return [error?.message ?? "should warn"];
  const failed = Object.entries(expect).filter(([key, rule]) => !holds(values[key]?.value, rule));
  return failed.map(
    ([key, rule]) =>
      `${key} = ${JSON.stringify(values[key]?.value)}, wanted ${JSON.stringify(rule)}`,
  );
}

/** A page cannot open a path, so each file is given by its bytes. */
function withFiles(inputs) {
  const opened = ({ path }) => ({
    name: basename(path),
    base64: readFileSync(`tests/cases/${path}`, "base64"),
  });
  return Object.fromEntries(
    Object.entries(inputs).map(([key, given]) => [key, given?.path ? opened(given) : given]),
  );
}

async function apiPage(t, { url }) {
  const page = await newPage(t);
  await page.goto(url);
  await page.evaluate(async () => {
    window.boresight = await import(new URL("boresight.js", location.href));
  });
  return page;
}

const answerTo = (page, request) =>
  page.evaluate(
    (asked) =>
      boresight.run(asked).then(
        ({ values, warnings }) => ({ values, warnings }),
        ({ input, message }) => ({ error: { input, message } }),
      ),
    request,
  );

const SLOW = { calculator: "offset", input: "diameter", from: "100 λ", to: "200 λ", points: 1001 };

for (const [build, host] of [
  ["threaded", site],
  ["single", await serve({ headers: {} })],
]) {
  test(`the reference cases pass on the ${build} build`, async (t) => {
    const page = await apiPage(t, host);
    const cores = await page.evaluate(() => Math.min(navigator.hardwareConcurrency, 8));
    assert.equal(
      (await page.evaluate(() => boresight.status())).threads,
      build === "threaded" ? cores : 1,
    );
    const lines = readdirSync("tests/cases").flatMap((name) =>
      readFileSync(`tests/cases/${name}`, "utf8").split("\n"),
    );
    const failures = [];
    for (const line of lines.filter(Boolean)) {
      const { calculator, inputs, ...rules } = JSON.parse(line);
      const found = misses(
        rules,
        await answerTo(page, { calculator, inputs: withFiles(inputs), figures: false }),
      );
      failures.push(...found.map((miss) => `${calculator} ${JSON.stringify(inputs)}: ${miss}`));
    }
    assert.deepEqual(failures, []);
  });

  test(`work reports progress and can be cancelled on the ${build} build`, async (t) => {
    const page = await apiPage(t, host);
    const { name, fraction } = await page.evaluate(async (request) => {
      const controller = new AbortController();
      let fraction;
      const onProgress = (reached) => {
        fraction = reached;
        if (reached > 0) controller.abort();
      };
      const error = await boresight
        .sweep(request, { signal: controller.signal, onProgress })
        .catch((thrown) => thrown);
      return { name: error.name, fraction };
    }, SLOW);
    assert.equal(name, "AbortError");
    assert.ok(fraction > 0 && fraction < 1);
    const { values } = await answerTo(page, {
      calculator: "prime-focus",
      inputs: { diameter: 2, focal_length: 1 },
    });
    assertNear(values.depth.value, 0.25, 1e-12);
  });
}

test("a refusal is an Error that names the input, even for a number beyond JSON", async (t) => {
  const page = await apiPage(t, site);
  const refusals = await page.evaluate(() =>
    Promise.all(
      [-1, Number.NaN, Infinity].map((diameter) =>
        boresight
          .run({ calculator: "offset", inputs: { diameter } })
          .catch((thrown) => [thrown instanceof Error, thrown.input]),
      ),
    ),
  );
  assert.deepEqual(refusals, Array(3).fill([true, "diameter"]));
});

test("a nested antenna's warning and refusal name it and its input", async (t) => {
  const page = await apiPage(t, site);
  const link = (calculator, inputs) =>
    page.evaluate(
      (receive_antenna) =>
        boresight.run({ calculator: "link", inputs: { receive_antenna } }).then(
          ({ warnings }) => warnings.join(" "),
          ({ message }) => message,
        ),
      { calculator, inputs },
    );
  const helix = (await page.evaluate(() => boresight.catalogue("en"))).find(
    ({ id }) => id === "helix",
  );
  const turns = helix.inputs.find(({ key }) => key === "turns").label;
  assert.ok((await link("helix", { turns: 2 })).includes(`${helix.title}: The formulas`));
  assert.ok((await link("helix", { turns: -1 })).includes(`${helix.title}: ${turns}: `));
});

test("the catalogue lists each calculator's inputs in the language asked for", async (t) => {
  const page = await apiPage(t, site);
  const offset = (await page.evaluate(() => boresight.catalogue("es"))).find(
    ({ id }) => id === "offset",
  );
  assert.equal(offset.inputs.find(({ key }) => key === "diameter").label, "Diámetro");
});
